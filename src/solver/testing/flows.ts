import { discretise, flowNumbering } from "../driver/discretisation.ts";
import { solveSteady } from "../driver/steadySolve.ts";
import { couplingPattern } from "../fem/pattern.ts";
import { Workspace } from "../fem/workspace.ts";
import { multiply } from "../linalg/blockMatrix.ts";
import { partsOf } from "../mesh/parts.ts";
import { patchMesh, uniformLines } from "../mesh/patchMesh.ts";
import { conditionsFrom } from "../problems/flowProblem.ts";
import { finish } from "../task.ts";

export const method = (chosen = {}) => ({
  stab: "S",
  degree: 1,
  gamma: 0.01,
  gamma0: chosen.gamma ?? 0.01,
  jumps: "patch",
  cipWeight: "ht",
  cellSize: "longest",
  ...chosen,
});

export const context = () => ({ workspace: new Workspace(), timings: {} });

export function square(patches, levelSet = undefined) {
  const lines = uniformLines(-1, 1, patches);
  return patchMesh({ xs: lines, ys: lines }, levelSet);
}

/** The mesh with its points moved, and its parts' names kept. */
export function mapped(mesh, move) {
  const points = mesh.points.slice();
  for (let at = 0; at < points.length; at += 2) points.set(move(points[at], points[at + 1]), at);
  return { ...mesh, points, parts: partsOf(mesh), congruence: mesh.congruence.map(() => -1) };
}

export const given = (velocity) => ({ kind: "velocity", velocity });
export const allRound = (condition) => ({
  left: condition,
  right: condition,
  bottom: condition,
  top: condition,
});

export function solveFlow({ conditions = {}, ...data }, chosen = {}) {
  const problem = { viscosity: 1, density: 0, conditions: conditionsFrom(conditions), ...data };
  return finish(solveSteady(problem, discretise(problem, method(chosen)), context()));
}

export function emptyMatrix(space, reach = "patch") {
  const pattern = couplingPattern(flowNumbering(space), reach);
  return { pattern, values: new Float64Array(9 * pattern.columns.length) };
}

export function times(matrix, x) {
  const product = new Float64Array(x.length);
  multiply(matrix, x, product);
  return product;
}

export const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
