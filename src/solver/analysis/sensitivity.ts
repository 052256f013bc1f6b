/**
 * ‖∂p/∂ln γ‖ / ‖p‖, in L² norms without their means: how much of the pressure the stabilisation makes. The
 * stabilisation's terms T(x) are proportional to γ, so F′(x) ∂x/∂ln γ = −T(x), which is one more solve.
 */
import { setMeanPressures } from "../driver/enclosedFluid.ts";
import { restrictResidual } from "../driver/equations.ts";
import { refine } from "../driver/roundingRepair.ts";
import type { Solved } from "../driver/solved.ts";
import { CellValues } from "../fem/cellValues.ts";
import { Integrator } from "../fem/integrator.ts";
import type { Space } from "../fem/space.ts";
import { BLOCK, COMPONENTS, PRESSURE } from "../solution.ts";
import { applySquares } from "../stabilisation/squares.ts";
import type { Task } from "../task.ts";

/** The relative accuracy to which the factors of an earlier Newton step are made to solve. */
const ACCURACY = 1e-5;
/** A pressure whose norm is below this share of μ·max |v|, or of its own mean's, is rounding noise. */
const NOISE = 1e-8;

function stabilisingTerms({ equations, checked, x }: Solved): Float64Array {
  const { discretisation, viscosity, enclosed, consistency } = equations;
  const terms = new Float64Array(x.length);
  if (checked.repairs) {
    applySquares(discretisation.stabilisation, -1 / viscosity, x, terms);
  } else {
    // The matrix has lost the column of each pinned pressure, and a constant costs nothing.
    const levelled = enclosed.length > 0 ? x.slice() : x;
    for (const { entries, pinned } of enclosed) for (const entry of entries) levelled[entry] -= x[pinned];
    const { pattern, values } = checked.solver.matrix;
    const { rowStart, columns } = pattern;
    for (let node = 0; node < pattern.nodeCount; node++) {
      let sum = 0;
      for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++)
        sum += values[BLOCK * slot + BLOCK - 1] * levelled[COMPONENTS * columns[slot] + PRESSURE];
      terms[COMPONENTS * node + PRESSURE] = sum;
    }
    // Each piece's rows add up to zero, which gives back its pinned row.
    for (const { entries, pinned } of enclosed)
      terms[pinned] = -entries.reduce((sum, entry) => sum + terms[entry], 0);
  }
  for (const integral of consistency)
    new Integrator(discretisation.numbering, integral).addResidual(x, terms);
  restrictResidual(equations, terms);
  return terms;
}

/** The L² norms of the two pressures without their means, and that of the first one's mean. */
function deviations(space: Space, first: Float64Array, second: Float64Array): number[] {
  const values = new CellValues(space, space.degree + 1);
  // Differences to one value keep the digits of a pressure that is nearly constant.
  const origin = COMPONENTS * space.cellNodes[space.mesh.fluid.indexOf(1) * space.stride] + PRESSURE;
  let [area, sumA, sumB, squareA, squareB] = [0, 0, 0, 0, 0];
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!space.mesh.fluid[cell]) continue;
    values.moveTo(cell);
    const { nodes, size, shape, weight, pointCount } = values;
    for (let q = 0, at = 0; q < pointCount; q++) {
      let a = -first[origin];
      let b = -second[origin];
      for (let i = 0; i < size; i++, at++) {
        a += shape[at] * first[COMPONENTS * nodes[i] + PRESSURE];
        b += shape[at] * second[COMPONENTS * nodes[i] + PRESSURE];
      }
      area += weight[q];
      sumA += weight[q] * a;
      sumB += weight[q] * b;
      squareA += weight[q] * a * a;
      squareB += weight[q] * b * b;
    }
  }
  const deviation = (square: number, sum: number) => Math.sqrt(Math.max(0, square - (sum * sum) / area));
  return [
    deviation(squareA, sumA),
    deviation(squareB, sumB),
    Math.abs(first[origin] + sumA / area) * Math.sqrt(area),
  ];
}

export function* sensitivity(solved: Solved): Task<number> {
  const { equations, checked, x } = solved;
  const { solver } = checked;
  const terms = stabilisingTerms(solved);
  const change = new Float64Array(x.length);
  yield* checked.applyInverse(terms, change);
  if (solver.analysis.kind === "lu") {
    solved.linearise();
    if (!(yield* refine(checked, terms, change, ACCURACY))) {
      yield* solver.factorise();
      yield* checked.applyInverse(terms, change);
    }
  }
  setMeanPressures(equations.enclosed, change, 0);
  const [pressure, made, level] = deviations(equations.discretisation.space, x, change);
  let speed = 0;
  for (let at = 0; at < x.length; at += COMPONENTS)
    speed = Math.max(speed, Math.abs(x[at]), Math.abs(x[at + 1]));
  return pressure > NOISE * Math.max(equations.viscosity * speed, level) ? made / pressure : 0;
}
