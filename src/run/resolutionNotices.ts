/** Says where a mesh is too coarse for a flow that nobody has tried on it. */
import { formatRounded } from "../notation/numbers.ts";
import { boundarySides, sumOf } from "../scenes/own/solvability.ts";
import type { PartMeasures } from "../solver/analysis/partMeasures.ts";
import type { Notice } from "../solver/inputError.ts";
import { CellSizes } from "../solver/mesh/cellSizes.ts";
import { cellCentre, cornerCount } from "../solver/mesh/mesh.ts";
import { partsOf } from "../solver/mesh/parts.ts";
import type { FlowProblem } from "../solver/problems/flowProblem.ts";
import { COMPONENTS, type Solution } from "../solver/solution.ts";

/** Shares of all that passes the boundary. */
const [MOST_LOST_FLUX, MOST_IMBALANCE] = [0.05, 0.01];
/** Of the change of velocity across one spacing of nodes. */
const MOST_CELL_REYNOLDS = 25;

/** The nodes see only samples of a given velocity, and a wall takes the end nodes of the part that it meets. */
function fluxNotices({ mesh, conditions }: FlowProblem, parts: Record<string, PartMeasures>): Notice[] {
  const given = new Map<string, number>();
  const sides = boundarySides(mesh, conditions).filter(({ condition }) => condition.kind === "velocity");
  for (const { part, flux } of sides) given.set(part, (given.get(part) ?? 0) + flux);
  const fluxes = partsOf(mesh).map(({ name }) => parts[name].flux);
  const passing = Math.max(
    sumOf(sides, ({ flux, speed }) => Math.abs(flux) + 1e-4 * speed) / 2,
    sumOf(fluxes, Math.abs) / 2,
  );
  const lossAt = ([name, flux]: [string, number]) => Math.abs(parts[name].flux - flux);
  const [worst] = [...given].sort((a, b) => lossAt(b) - lossAt(a));
  const net = sumOf(fluxes, (flux) => flux);
  const isUnbalanced = Math.abs(net) > MOST_IMBALANCE * passing;
  if (!worst || !(isUnbalanced || lossAt(worst) > MOST_LOST_FLUX * passing)) return [];
  const [onMesh, asGiven] = [parts[worst[0]].flux, worst[1]].map((flux) => formatRounded(Math.abs(flux), 3));
  const loss = `On this mesh ${onMesh} passes "${worst[0]}", where your velocity gives ${asGiven}: only the nodes count, and a wall holds where it meets a velocity.`;
  const spread = `On this mesh a net flux of ${formatRounded(Math.abs(net), 3)} has no way ${net < 0 ? "out" : "in"}, and was spread over the fluid.`;
  const findings = [
    ...(lossAt(worst) > MOST_IMBALANCE * passing ? [loss] : []),
    ...(isUnbalanced ? [spread] : []),
  ];
  return [{ message: `${findings.join(" ")} Refine the mesh at the openings, or raise the degree.` }];
}

function inertiaNotices(
  { viscosity, density }: FlowProblem,
  { space: { mesh, degree }, values }: Solution,
): Notice[] {
  let [largest, worst] = [0, 0];
  for (let cell = 0; density > 0 && cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    const first = COMPONENTS * mesh.cells[4 * cell];
    let change = 0;
    for (let k = 1; k < cornerCount(mesh, cell); k++) {
      const at = COMPONENTS * mesh.cells[4 * cell + k];
      change = Math.max(change, Math.hypot(values[at] - values[first], values[at + 1] - values[first + 1]));
    }
    const reynolds = (density * change * new CellSizes(mesh, cell).height) / (viscosity * degree * degree);
    if (reynolds > largest) [largest, worst] = [reynolds, cell];
  }
  if (largest <= MOST_CELL_REYNOLDS) return [];
  const message = `The mesh is too coarse for this much inertia: the change of velocity across one cell has the Reynolds number ${formatRounded(largest)}. The flow may wiggle and be far off. Refine the mesh there.`;
  return [{ message, places: [cellCentre(mesh, worst)] }];
}

export const resolutionNotices = (
  problem: FlowProblem,
  solution: Solution,
  parts: Record<string, PartMeasures>,
): Notice[] => [...fluxNotices(problem, parts), ...inertiaNotices(problem, solution)];
