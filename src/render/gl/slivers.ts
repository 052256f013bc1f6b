import type { Samples } from "../../fields/samples.ts";
import { cellArea, cornerCount } from "../../solver/mesh/mesh.ts";
import type { Normalisation } from "../colourMaps.ts";
import type { View } from "../view.ts";
import type { Triangles } from "./buffers.ts";
import { segmentWriter } from "./segments.ts";

/** In pixels. */
export const SLIVER_WIDTH = 2;
/** Shorter slivers lie so close together that lines would hide the cells between them. */
const LEAST_LENGTH = 3;
const LEAST_ASPECT = 8;

function addSliver(add: ReturnType<typeof segmentWriter>, view: View, cell: number, share: number): void {
  const { cells, points } = view.picture.result.solution.space.mesh;
  const drawn = { cells, points: view.warp.nodes };
  const { a, d } = view.lens;
  const corners = cornerCount(drawn, cell);
  const longest = { length: 0, from: 0, to: 0 };
  for (let side = 0; side < corners; side++) {
    const from = 2 * cells[4 * cell + side];
    const to = 2 * cells[4 * cell + ((side + 1) % corners)];
    const length = Math.hypot(
      a * (drawn.points[to] - drawn.points[from]),
      d * (drawn.points[to + 1] - drawn.points[from + 1]),
    );
    if (length > longest.length) Object.assign(longest, { length, from, to });
  }
  const { length, from, to } = longest;
  if (length < LEAST_LENGTH || (a * -d * cellArea(drawn, cell)) / length > 1) return;
  add(view.toScreen(points[from], points[from + 1]), view.toScreen(points[to], points[to + 1]), share);
}

/** A line along each fluid cell that is too thin to see. `aspects` has one value per cell, which gives its colour. */
export function writeSlivers(
  target: Triangles,
  view: View,
  { values }: Samples,
  { share }: Normalisation,
): void {
  const { fluid } = view.picture.result.solution.space.mesh;
  const add = segmentWriter(target, view.frame, SLIVER_WIDTH);
  target.clear();
  for (let cell = 0; cell < values.length; cell++)
    if (values[cell] >= LEAST_ASPECT && fluid[cell]) addSliver(add, view, cell, share(values[cell]));
  target.finish();
}
