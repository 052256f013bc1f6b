import { InputError } from "../solver/inputError.ts";
import type { Box, LevelSet, Mesh, PatchGrid } from "../solver/mesh/mesh.ts";
import { patchMesh, SNAP_DISTANCE } from "../solver/mesh/patchMesh.ts";
import type { Circle } from "../solver/problems/manufactured.ts";

export function circleLevelSet({ x0, y0, radius }: Circle): LevelSet {
  return (x, y) => (x - x0) * (x - x0) + (y - y0) * (y - y0) - radius * radius;
}

function requireInside({ x0, y0, radius }: Circle, box: Box, margin: number): void {
  const gaps = { left: x0 - box.xMin, right: box.xMax - x0, bottom: y0 - box.yMin, top: box.yMax - y0 };
  for (const [wall, gap] of Object.entries(gaps)) {
    if (gap - radius > margin) continue;
    throw new InputError(
      `The circle touches or crosses the ${wall} boundary. Move it inwards or make its radius smaller.`,
    );
  }
}

/** The locally modified mesh around a circle that lies inside the grid and that the grid can see. */
export function circleMesh(grid: PatchGrid, circle: Circle): Mesh {
  const { xs, ys } = grid;
  const box = { xMin: xs[0], xMax: xs[xs.length - 1], yMin: ys[0], yMax: ys[ys.length - 1] };
  requireInside(circle, box, SNAP_DISTANCE * Math.max(xs[2] - xs[0], ys[2] - ys[0]));
  const mesh = patchMesh(grid, circleLevelSet(circle));
  if (!mesh.fluid.includes(0)) {
    throw new InputError(
      "The mesh cannot see the circle: it encloses no patch corner. Make the radius larger or H smaller.",
      [[circle.x0, circle.y0]],
    );
  }
  return mesh;
}
