import { CellValues } from "../../fem/cellValues.ts";
import type { Space } from "../../fem/space.ts";
import type { Point } from "../../point.ts";
import { type Mesh, type PatchGrid, vertexPlace } from "../../mesh/mesh.ts";
import { gapsToWalls, type Wall } from "../../mesh/walls.ts";

/** The area and the centroid of the solid cells. */
export function solidShape(space: Space): { centreX: number; centreY: number; area: number } {
  const values = new CellValues(space, 1);
  let [area, momentX, momentY] = [0, 0, 0];
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (space.mesh.fluid[cell]) continue;
    values.moveTo(cell);
    for (let q = 0; q < values.pointCount; q++) {
      area += values.weight[q];
      momentX += values.weight[q] * values.x(q);
      momentY += values.weight[q] * values.y(q);
    }
  }
  return { centreX: momentX / area, centreY: momentY / area, area };
}

/** Where the solid comes closest to the boundary. The gap is infinite if the mesh has no solid. */
export function narrowestGap(mesh: Mesh, grid: PatchGrid): { gap: number; wall: Wall; place: Point } {
  let narrowest: ReturnType<typeof narrowestGap> = { gap: Infinity, wall: "right", place: [0, 0] };
  mesh.onCurve.forEach((on, node) => {
    if (!on) return;
    const place = vertexPlace(mesh, node);
    for (const [wall, gap] of gapsToWalls(grid, place))
      if (gap < narrowest.gap) narrowest = { gap, wall, place };
  });
  return narrowest;
}
