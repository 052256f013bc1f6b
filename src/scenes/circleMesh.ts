import { InputError } from "../solver/inputError.ts";
import type { LevelSet, Mesh, PatchGrid } from "../solver/mesh/mesh.ts";
import { patchMesh, SNAP_DISTANCE } from "../solver/mesh/patchMesh.ts";
import { gapsToWalls } from "../solver/mesh/walls.ts";
import type { Circle } from "../solver/problems/manufactured.ts";

export function circleLevelSet({ x0, y0, radius }: Circle): LevelSet {
  return (x, y) => (x - x0) * (x - x0) + (y - y0) * (y - y0) - radius * radius;
}

function requireInside(grid: PatchGrid, { x0, y0, radius }: Circle): void {
  const margin = SNAP_DISTANCE * Math.max(grid.xs[2] - grid.xs[0], grid.ys[2] - grid.ys[0]);
  for (const [wall, gap] of gapsToWalls(grid, [x0, y0])) {
    if (gap - radius > margin) continue;
    throw new InputError(
      `The circle touches or crosses the ${wall} boundary. Move it inwards or make its radius smaller.`,
    );
  }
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
