/** A grid of patches that is square and fine over a circle, and grows away from it. */
import { patchesPerSide } from "../../settings/parse.ts";
import type { Box, PatchGrid } from "../../solver/mesh/mesh.ts";
import { nodeLines } from "../../solver/mesh/patchMesh.ts";
import type { Circle } from "../../solver/problems/manufactured.ts";

/**
 * The distances of patch borders from the centre, up to `length`. After `fine` patches of side `side`, a
 * patch is longer by that side for every `doubling` of distance, so the whole grid refines with `side`.
 * They stop growing at `longest` times that side.
 */
function distances(length: number, side: number, fine: number, doubling: number, longest: number): number[] {
  const core = Math.min(fine, Math.ceil(length / side - 1.5));
  const rest = length - core * side;
  const growing = Math.min(rest, (longest - 1) * doubling);
  const bend = Math.log(1 + growing / doubling);
  const growth = bend + (rest - growing) / (longest * doubling);
  const distanceAt = (u: number) =>
    u <= bend || growing === rest ? doubling * Math.expm1(u) : growing + (u - bend) * longest * doubling;
  const count = Math.max(1, Math.round((growth * doubling) / side));
  return [
    ...Array.from({ length: core }, (_, k) => (k + 1) * side),
    ...Array.from({ length: count }, (_, k) => core * side + distanceAt((growth * (k + 1)) / count)),
  ];
}

/**
 * With H = 2/n, the circle is n patches across, or n + 1 if n is even. Borders run through its centre, so
 * with an odd count no border touches it, and none crosses it twice within a patch.
 */
export function gradedGrid(box: Box, { x0, y0, radius }: Circle, H: number, longest = Infinity): PatchGrid {
  const across = patchesPerSide(H) | 1;
  const outwards = (length: number) =>
    distances(length, (2 * radius) / across, (across + 1) / 2, radius, longest);
  const lines = (from: number, centre: number, to: number) =>
    nodeLines([
      from,
      ...outwards(centre - from)
        .slice(0, -1)
        .map((distance) => centre - distance)
        .reverse(),
      centre,
      ...outwards(to - centre)
        .slice(0, -1)
        .map((distance) => centre + distance),
      to,
    ]);
  return { xs: lines(box.xMin, x0, box.xMax), ys: lines(box.yMin, y0, box.yMax) };
}
