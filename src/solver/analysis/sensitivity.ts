/**
 * ‖∂p/∂ln γ‖ / ‖p‖, in L² norms without their means: how much of the pressure the stabilisation makes. The
 * stabilisation's terms T(x) are proportional to γ, so F′(x) ∂x/∂ln γ = −T(x), which is one more solve.
 */
import { setMeanPressures } from "../driver/enclosedFluid.ts";
import { restrictResidual } from "../driver/equations.ts";
import { refine } from "../driver/roundingRepair.ts";
import type { Solved } from "../driver/solved.ts";
import { Integrator } from "../fem/integrator.ts";
import { BLOCK, COMPONENTS, PRESSURE } from "../solution.ts";
import { applySquares } from "../stabilisation/squares.ts";
import type { Task } from "../task.ts";
import { pressureShare } from "./relativeNorms.ts";

/** The relative accuracy to which the factors of an earlier Newton step are made to solve. */
const ACCURACY = 1e-4;

function stabilisingTerms({ equations, checked, x }: Solved): Float64Array {
  const { discretisation, viscosity, enclosed, consistency } = equations;
  const terms = new Float64Array(x.length);
  if (checked.repairs) {
    applySquares(discretisation.stabilisation, -1 / viscosity, x, terms, discretisation.shares);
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

/** Also the same share of the velocity, over the nodes. */
export function* sensitivity(solved: Solved): Task<{ pressure: number; velocity: number }> {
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
  const pressure = pressureShare(equations.discretisation.space, change, x, equations.viscosity) ?? 0;
  return { pressure, velocity: checked.norms.velocityShare(change, x) };
}
