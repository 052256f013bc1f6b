/**
 * From one mesh to the next. The map x ↦ x − dt·w(x), with w the solid's old velocity, leads from the new
 * solid to the old one. A point is solid if the material that it is thus given started in the ball.
 */
import type { Mesh } from "../../mesh/mesh.ts";
import { patchMesh } from "../../mesh/patchMesh.ts";
import { COMPONENTS, type Solution } from "../../solution.ts";
import type { BallProblem } from "./problem.ts";
import { nodesOn, SidedField } from "./sidedField.ts";

export interface BallState {
  t: number;
  /** One velocity on the whole square, and the pressure in the fluid. */
  solution: Solution;
  /** x and y of u at each node of the solid, and 0 elsewhere. */
  displacement: Float64Array;
}

/** What a step knows before it solves, at the nodes of the new mesh. Each array is 0 off its side. */
export interface Carried {
  mesh: Mesh;
  /** The old v_x, v_y and p at the same place. */
  fluid: Float64Array;
  /** The old v_x and v_y, and a 0, at the other end of the map. */
  solid: Float64Array;
  /** w, two per node. */
  mapVelocity: Float64Array;
  /** u*: the displacement if the solid were to move with w. */
  predicted: Float64Array;
}

/** A root lies on a patch edge, two cells long, and its far corner is evaluated in the cell beyond. */
const LEAST_BAND = 4;

function bandFor({ grid }: BallProblem, { solution }: BallState, dt: number): number {
  const { values, space } = solution;
  let fastest = 0;
  space.mesh.onCurve.forEach((on, node) => {
    if (on) fastest = Math.max(fastest, Math.hypot(values[COMPONENTS * node], values[COMPONENTS * node + 1]));
  });
  return LEAST_BAND + Math.ceil((2 * dt * fastest) / (grid.xs[1] - grid.xs[0]));
}

/** Returns nothing if the new mesh needs values that the old one cannot give. */
export function carryOver(problem: BallProblem, old: BallState, dt: number): Carried | undefined {
  const { grid, ball } = problem;
  const oldMesh = old.solution.space.mesh;
  const band = bandFor(problem, old, dt);
  const fluidField = new SidedField(oldMesh, grid, "fluid", old.solution.values, band);
  const velocityField = new SidedField(oldMesh, grid, "solid", old.solution.values, band);
  const displacementField = new SidedField(oldMesh, grid, "solid", old.displacement, band);
  const [w, v] = [new Float64Array(COMPONENTS), new Float64Array(COMPONENTS)];
  const u = new Float64Array(2);

  /** Leaves w and u* at this point in `w` and `u`. */
  function predict(x: number, y: number): boolean {
    if (!velocityField.evaluate(x, y, w)) return false;
    if (!displacementField.evaluate(x - dt * w[0], y - dt * w[1], u)) return false;
    u[0] += dt * w[0];
    u[1] += dt * w[1];
    return true;
  }
  const mesh = patchMesh(grid, (x, y) =>
    predict(x, y) ? (x - u[0] - ball.x0) ** 2 + (y - u[1] - ball.y0) ** 2 - ball.radius ** 2 : 1,
  );

  const zeros = (components: number) => new Float64Array(components * mesh.vertexCount);
  const [fluid, solid, mapVelocity, predicted] = [zeros(COMPONENTS), zeros(COMPONENTS), zeros(2), zeros(2)];
  const [inFluid, inSolid] = [nodesOn(mesh, "fluid"), nodesOn(mesh, "solid")];

  function carryFluid(node: number, x: number, y: number): boolean {
    const stayed =
      fluidField.known[node] && x === oldMesh.points[2 * node] && y === oldMesh.points[2 * node + 1];
    if (!stayed && !fluidField.evaluate(x, y, v)) return false;
    for (let c = 0, at = COMPONENTS * node; c < COMPONENTS; c++, at++) {
      fluid[at] = stayed ? old.solution.values[at] : v[c];
    }
    return true;
  }

  function carrySolid(node: number, x: number, y: number): boolean {
    if (!predict(x, y)) return false;
    const [oldX, oldY] = [x - dt * w[0], y - dt * w[1]];
    if (!velocityField.evaluate(oldX, oldY, v)) return false;
    for (let c = 0; c < 2; c++) {
      solid[COMPONENTS * node + c] = v[c];
      mapVelocity[2 * node + c] = w[c];
      predicted[2 * node + c] = u[c];
    }
    if (!inFluid[node]) return true;
    // The two sides interpolate differently. Left unequal, their old velocities would give a kick like 1/dt.
    if (!fluidField.evaluate(oldX, oldY, v)) return false;
    for (let c = 0, at = COMPONENTS * node; c < 2; c++, at++) fluid[at] += solid[at] - v[c];
    return true;
  }

  for (let node = 0; node < mesh.vertexCount; node++) {
    const x = mesh.points[2 * node];
    const y = mesh.points[2 * node + 1];
    if (inFluid[node] && !carryFluid(node, x, y)) return undefined;
    if (inSolid[node] && !carrySolid(node, x, y)) return undefined;
  }
  return { mesh, fluid, solid, mapVelocity, predicted };
}

/**
 * Backward Euler for ∂t u + v·∇u = v along the map: u = u* + dt (I − ∇u*)(v − w).
 * `slip` is the largest dt |v − w|, by which the solid misses the place that the mesh was cut for.
 */
export function correctDisplacement(
  { grid }: BallProblem,
  { mesh, mapVelocity, predicted }: Carried,
  values: Float64Array,
  dt: number,
): { displacement: Float64Array; slip: number } {
  const field = new SidedField(mesh, grid, "solid", predicted, 0);
  const displacement = predicted.slice();
  let slip = 0;
  for (let node = 0; node < mesh.vertexCount; node++) {
    if (!field.known[node]) continue;
    const dx = dt * (values[COMPONENTS * node] - mapVelocity[2 * node]);
    const dy = dt * (values[COMPONENTS * node + 1] - mapVelocity[2 * node + 1]);
    displacement[2 * node] += dx - field.slope(node, 0, 0) * dx - field.slope(node, 0, 1) * dy;
    displacement[2 * node + 1] += dy - field.slope(node, 1, 0) * dx - field.slope(node, 1, 1) * dy;
    slip = Math.max(slip, Math.hypot(dx, dy));
  }
  return { displacement, slip };
}
