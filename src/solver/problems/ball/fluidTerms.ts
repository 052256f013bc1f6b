/** What the fluid of a time step adds to the Stokes operator, and the projection of its old velocity. */
import { eliminate } from "../../fem/constraints.ts";
import { addBilinearForm } from "../../fem/forms.ts";
import type { Space } from "../../fem/space.ts";
import { type BlockMatrix, findSlot, multiply } from "../../linalg/blockMatrix.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { fluidBoundarySide, isInterfaceEdge } from "../../mesh/topology.ts";
import { wallOf } from "../../mesh/walls.ts";
import { BLOCK, COMPONENTS, PRESSURE } from "../../solution.ts";
import type { StabilisationSettings } from "../../stabilisation/stabilisations.ts";
import type { Task } from "../../task.ts";
import { boundaryValues } from "../boundaryValues.ts";
import { noSlip } from "../steadyFlow.ts";
import { stokesSolverFor } from "../stokes.ts";

/** Adds factor·(v, φ). */
export function addMass(matrix: BlockMatrix, space: Space, factor: number): void {
  addBilinearForm(matrix, space, (test, trial, out) => {
    out[0] = out[COMPONENTS + 1] = factor * test.value * trial.value;
  });
}

/**
 * The Stokes operator passes on the traction μ ∂n v − p n. That is right for the outlet, but the solid
 * feels μ ∇vᵀn too. As div v = 0, this is μ (−∂τ v_y, ∂τ v_x), with the fluid to the left of τ.
 */
export function addInterfaceTraction({ pattern, values }: BlockMatrix, mesh: Mesh, viscosity: number): void {
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    if (!isInterfaceEdge(mesh, edge)) continue;
    const ends = mesh.edges.vertices.subarray(2 * edge, 2 * edge + 2);
    const forwards = fluidBoundarySide(mesh, edge) === mesh.edges.sides[2 * edge];
    for (const test of ends) {
      ends.forEach((trial, end) => {
        const at = findSlot(pattern, test, trial) * BLOCK;
        const entry = ((end === 1) === forwards ? viscosity : -viscosity) / 2;
        values[at + 1] -= entry;
        values[at + COMPONENTS] += entry;
      });
    }
  }
}

/**
 * The Stokes projection. It changes `old` by the least ‖∇δv‖ that makes it satisfy the stabilised continuity
 * equation of the new mesh. The velocity on the interface, the inlet and the walls stays.
 */
export function* project(
  old: Float64Array,
  stokes: BlockMatrix,
  space: Space,
  settings: StabilisationSettings,
): Task<void> {
  const solver = stokesSolverFor(space, settings);
  const defect = new Float64Array(old.length);
  multiply(stokes, old, defect);
  for (let i = 0; i < defect.length; i++) if (i % COMPONENTS !== PRESSURE) defect[i] = 0;
  const boundaryVelocity = (edge: number) => (wallOf(space.mesh, edge) === "right" ? undefined : noSlip);
  solver.matrix.values.set(stokes.values);
  eliminate(solver.matrix, defect, boundaryValues(space, { boundaryVelocity }));
  yield* solver.factorise();
  const change = new Float64Array(old.length);
  solver.solve(defect, change);
  for (let i = 0; i < old.length; i++) old[i] -= change[i];
}
