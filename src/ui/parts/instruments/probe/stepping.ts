import { between } from "../../../../fields/cellFacts.ts";
import { crossings } from "../../../../fields/lineSamples.ts";
import type { Point } from "../../../../solver/point.ts";
import { boundingBox, type Mesh } from "../../../../solver/mesh/mesh.ts";
import { roundOff } from "../pixels.ts";

/** A point closer than this share of the domain to a stop is at that stop. */
const AT_STOP = 1e-12;

/** Goes along an axis from edge to middle of cell to edge, so that the keys visit the thinnest cell too. */
export function stepFrom(mesh: Mesh, [x, y]: Point, [dx, dy]: Point, stops: number): Point {
  const domain = boundingBox(mesh.points);
  const { xMin, xMax, yMin, yMax } = domain;
  const [from, to] = [-1, 1].map((way): Point => [
    dx ? (way * dx < 0 ? xMin : xMax) : x,
    dy ? (way * dy < 0 ? yMin : yMax) : y,
  ]);
  const here = dx ? (x - from[0]) / (to[0] - from[0]) : (y - from[1]) / (to[1] - from[1]);
  const ahead = crossings(mesh, from, to)
    .flatMap((share, k, all) => (k ? [(all[k - 1] + share) / 2, share] : share))
    .filter((share) => share > here + AT_STOP);
  return roundOff(between(from, to, ahead[stops - 1] ?? 1), domain);
}
