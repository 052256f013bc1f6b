import { InputError } from "../solver/inputError.ts";
import type { LevelSet, Mesh, PatchGrid } from "../solver/mesh/mesh.ts";
import { patchMesh, SNAP_DISTANCE } from "../solver/mesh/patchMesh.ts";
import { nearestWall } from "../solver/mesh/walls.ts";
import type { Circle } from "../solver/problems/manufactured.ts";

export function circleLevelSet({ x0, y0, radius }: Circle): LevelSet {
  return (x, y) => (x - x0) * (x - x0) + (y - y0) * (y - y0) - radius * radius;
}

/** Moving does not help a circle that is too wide, nor shrinking one whose centre is outside. `gap` is the centre's to the wall. */
export function adviceForRoom(
  { ys }: PatchGrid,
  gap: number,
  radius: number,
  toShrink = "its radius",
): string {
  const isTooWide = 2 * radius >= ys[ys.length - 1] - ys[0];
  if (gap <= 0) return isTooWide ? "Move it inwards and make its radius smaller." : "Move it inwards.";
  return isTooWide
    ? "It is too wide for the domain: make its radius smaller."
    : `Move it inwards or make ${toShrink} smaller.`;
}

function requireInside(grid: PatchGrid, { x0, y0, radius }: Circle): void {
  const margin = SNAP_DISTANCE * Math.max(grid.xs[2] - grid.xs[0], grid.ys[2] - grid.ys[0]);
  const [wall, gap] = nearestWall(grid, [x0, y0]);
  if (gap - radius > margin) return;
  const fault = gap < -radius ? "lies beyond" : "touches or crosses";
  throw new InputError(`The circle ${fault} the ${wall} boundary. ${adviceForRoom(grid, gap, radius)}`);
}

/** The locally modified mesh around a circle that lies inside the grid and that the grid can see. */
export function circleMesh(grid: PatchGrid, circle: Circle): Mesh {
  requireInside(grid, circle);
  const mesh = patchMesh(grid, circleLevelSet(circle));
  if (!mesh.fluid.includes(0)) {
    throw new InputError(
      "The mesh cannot see the circle: it encloses no patch corner. Make the radius larger or H smaller.",
      [[circle.x0, circle.y0]],
    );
  }
  return mesh;
}
