/** Why the convection is stabilised with SUPG: it is set against the paper's idea on meshes with slivers. */
import { resolveSettings } from "../scenes/resolve.ts";
import { SCENES } from "../scenes/scenes.ts";
import { typedSolution } from "../scenes/own/typedSolution.ts";
import { discretise, type Discretisation } from "../solver/driver/discretisation.ts";
import { CheckedSolver } from "../solver/driver/checkedSolver.ts";
import { assembleEquations, eliminateConstraints } from "../solver/driver/equations.ts";
import { interpolate } from "../solver/driver/steadySolve.ts";
import { Workspace } from "../solver/fem/workspace.ts";
import { type BlockMatrix, zeroMatrixLike } from "../solver/linalg/blockMatrix.ts";
import { partsOf } from "../solver/mesh/parts.ts";
import { BLOCK, COMPONENTS } from "../solver/solution.ts";
import { matrixTermOf } from "../solver/stabilisation/squares.ts";
import { stabilisationOn } from "../solver/stabilisation/stabilisation.ts";
import { finish } from "../solver/task.ts";
import { stepEquations } from "../solver/time/stepEquations.ts";
import { cellWeights } from "../solver/time/weights.ts";
import { figure, printTable } from "./table.ts";

const FLUID = { viscosity: 1e-3, density: 1 };
const MESHES = {
  layers: { scene: "layers" },
  strip: { scene: "strip" },
  "circle with a sliver": { scene: "circle", x0: 0.004968 },
};
/** Each is carried by itself. The second has a layer at the right side that no mesh here resolves. */
const FLOWS = {
  smooth: "1 + sin(2x) cos(2y)/2, -cos(2x) sin(2y)/2, sin(x + y)",
  "unresolved layer": "1, exp(1000 (x - 1)), 0",
};
const EDGE_WEIGHTS = [0.01, 0.03, 0.1, 0.3];

/** S on each component of the velocity, times ρ|w|/H with |w| about 1: jumps on regular edges, means on anisotropic ones. */
function addEdgeTerms(
  { space, settings }: Discretisation,
  gamma: number,
  H: number,
  matrix: BlockMatrix,
): void {
  const ofPressure = zeroMatrixLike(matrix);
  for (const term of stabilisationOn(space, { ...settings, gamma, gamma0: gamma }))
    matrixTermOf(term, FLUID.density / H).addTo(ofPressure);
  for (let at = 0; at < matrix.values.length; at += BLOCK)
    for (const entry of [0, COMPONENTS + 1]) matrix.values[at + entry] += ofPressure.values[at + BLOCK - 1];
}

/** The root mean square of the velocity's error at the nodes with x < 0.75, in Oseen's equations. */
function errorOf(given: object, text: string, upwind: "none" | "supg" | number): number {
  const settings = resolveSettings({ ...given, H: 1 / 8 });
  const { mesh } = SCENES[settings.scene].problem(settings);
  const solution = typedSolution(text);
  if (!solution) throw new Error("A flow needs its formulas.");
  const velocity = solution.at(0);
  const conditions = new Map(
    partsOf(mesh).map(({ name }) => [name, { kind: "velocity", velocity } as const]),
  );
  const problem = { mesh, ...FLUID, conditions, load: solution.load(FLUID, 0, true) };
  const discretisation = discretise(problem, settings);
  const { space } = discretisation;
  const w = interpolate(space, velocity);
  const weights = cellWeights(FLUID, space, w, { t: Infinity, age: Infinity, dt: Infinity });
  const equations = stepEquations(
    problem,
    { ...discretisation, shares: weights.pressure },
    { rate: 0, past: w, predicted: w },
    upwind === "supg" ? weights.upwind : undefined,
  );
  const { solver } = new CheckedSolver(equations, "lu", { workspace: new Workspace(), timings: {} });
  const { rhs } = assembleEquations(equations, solver.matrix);
  if (typeof upwind === "number") addEdgeTerms(discretisation, upwind, settings.H, solver.matrix);
  eliminateConstraints(equations, solver.matrix, rhs, equations.constraints.values);
  finish(solver.factorise());
  const x = new Float64Array(rhs.length);
  solver.solve(rhs, x);
  const misses = [...x.keys()]
    .filter((i) => i % COMPONENTS < 2 && !equations.constraints.fixed[i])
    .filter((i) => space.nodes[2 * Math.floor(i / COMPONENTS)] < 0.75)
    .map((i) => x[i] - w[i]);
  return Math.hypot(...misses) / Math.sqrt(misses.length);
}

export function benchUpwind(): void {
  const rows = Object.entries(FLOWS).flatMap(([flow, text]) =>
    Object.entries(MESHES).map(([mesh, given]) => {
      const [none, supg] = (["none", "supg"] as const).map((upwind) => errorOf(given, text, upwind));
      const inThousandths = (error: number) => figure(1000 * error);
      return {
        flow,
        mesh,
        "no upwinding": inThousandths(none),
        ...Object.fromEntries(
          EDGE_WEIGHTS.map((gamma) => [`edges, ${gamma}`, inThousandths(errorOf(given, text, gamma))]),
        ),
        SUPG: inThousandths(supg),
      };
    }),
  );
  printTable("The velocity's error at ν = 0.001 and H = 1/8, in thousandths", rows);
}
