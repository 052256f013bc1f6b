import type { Samples } from "../../fields/samples.ts";
import { cellArea, cornerCount } from "../../solver/mesh/mesh.ts";
import type { Scale } from "../colourMaps.ts";
import type { View } from "../view.ts";
import type { Triangles } from "./buffers.ts";
import { segmentWriter } from "./segments.ts";

/** In pixels. */
export const SLIVER_WIDTH = 2;
/** Shorter slivers lie so close together that lines would hide the cells between them. */
const LEAST_LENGTH = 3;
const LEAST_ASPECT = 8;

/** A line along each fluid cell that is too thin to see. `aspects` has one value per cell, which gives its colour. */
export function writeSlivers(target: Triangles, view: View, aspects: Samples, { share }: Scale): void {
  const { mesh } = view.picture.result.solution.space;
  const points = view.warp.nodes;
  const { cells } = mesh;
  const scale = view.lens.a;
  const add = segmentWriter(target, view.frame, SLIVER_WIDTH);
  target.clear();
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (aspects.values[cell] < LEAST_ASPECT || !mesh.fluid[cell]) continue;
    const corners = cornerCount(mesh, cell);
    let [longest, from, to] = [0, 0, 0];
    for (let side = 0; side < corners; side++) {
      const [a, b] = [2 * cells[4 * cell + side], 2 * cells[4 * cell + ((side + 1) % corners)]];
      const length = Math.sqrt((points[b] - points[a]) ** 2 + (points[b + 1] - points[a + 1]) ** 2);
      if (length > longest) [longest, from, to] = [length, a, b];
    }
    if (scale * longest < LEAST_LENGTH || (scale * cellArea({ cells, points }, cell)) / longest > 1) continue;
    const [start, end] = [from, to].map((at) => view.toScreen(mesh.points[at], mesh.points[at + 1]));
    add(start, end, share(aspects.values[cell]));
  }
  target.finish();
}
