/** Streaklines: the threads that dye makes when it is let into the flow at fixed points. */
import type { Point } from "../point.ts";
import { type Box, boundingBox } from "../mesh/mesh.ts";
import type { Solution } from "../solution.ts";
import { type VelocitySampler, velocitySampler } from "./velocitySampler.ts";

/** x and y of each speck, from the source to the oldest. A pair of NaN stands where the thread is torn. */
export type Streakline = Float32Array;

const SOURCES = 26;
const MOST_SPECKS = 600;
/** Gaps between specks, as shares of the domain's height. A wider one is filled, and a narrower one closed. */
const GAP = { least: 0.008, most: 0.026, tearing: 0.12 };

const velocity = new Float64Array(2);

/** A rake across the domain: at its left end if fluid enters there, and otherwise through its middle. */
function sourcesIn({ xMin, xMax, yMin, yMax }: Box, sample: VelocitySampler): Point[] {
  const heights = Array.from({ length: SOURCES }, (_, k) => yMin + ((k + 0.5) / SOURCES) * (yMax - yMin));
  const enters = heights.some((y) => sample(xMin, y, velocity) && velocity[0] > 0);
  return heights.map((y) => [enters ? xMin + 1e-4 * (xMax - xMin) : (xMin + xMax) / 2, y]);
}

/** The midpoint rule. A speck that leaves the fluid is lost. */
function drifted(line: Streakline, source: Point, sample: VelocitySampler, dt: number): number[] {
  const specks = [source[0], source[1]];
  const old = line.length > 0 ? line : source;
  for (let at = 0; at < old.length; at += 2) {
    const x = old[at];
    const y = old[at + 1];
    const isInFluid =
      !Number.isNaN(x) &&
      sample(x, y, velocity) &&
      sample(x + (dt / 2) * velocity[0], y + (dt / 2) * velocity[1], velocity);
    specks.push(isInFluid ? x + dt * velocity[0] : NaN, isInFluid ? y + dt * velocity[1] : NaN);
  }
  return specks;
}

/** Keeps the specks about evenly spaced. A new one lies on the cubic through its four neighbours. */
function respaced(specks: number[], height: number): Streakline {
  const kept = specks.slice(0, 2);
  const gap = (from: number[], a: number, b: number) =>
    Math.sqrt((from[a] - specks[b]) ** 2 + (from[a + 1] - specks[b + 1]) ** 2) / height;
  const middle = (at: number, bend: boolean) =>
    (specks[at - 2] + specks[at]) / 2 +
    (bend ? (specks[at - 2] + specks[at] - specks[at - 4] - specks[at + 2]) / 16 : 0);
  for (let at = 2; at < specks.length && kept.length < 2 * MOST_SPECKS; at += 2) {
    const isLost = Number.isNaN(specks[at]);
    const isTorn = Number.isNaN(kept[kept.length - 1]);
    const width = gap(kept, kept.length - 2, at);
    if (isLost ? isTorn : width < GAP.least && at > 2) continue;
    if (isLost || (width > GAP.tearing && at > 2)) kept.push(NaN, NaN);
    else if (width > GAP.most) {
      const bend = Math.max(gap(specks, at - 4, at - 2), gap(specks, at + 2, at)) < 2 * width;
      kept.push(middle(at, bend), middle(at + 1, bend));
    }
    if (!isLost) kept.push(specks[at], specks[at + 1]);
  }
  return Float32Array.from(kept);
}

/** The threads one step later. They move with the mean of the step's two velocities, or on a new mesh with the later. */
export function advanceStreaklines(
  lines: readonly Streakline[] | undefined,
  before: Solution,
  after: Solution,
  dt: number,
): Streakline[] {
  const { space, values } = after;
  const mean = before.space === space ? values.map((value, at) => (value + before.values[at]) / 2) : values;
  const sample = velocitySampler({ ...after, values: mean });
  const box = boundingBox(space.mesh.points);
  return sourcesIn(box, sample).map((source, k) =>
    respaced(drifted(lines?.[k] ?? new Float32Array(), source, sample, dt), box.yMax - box.yMin),
  );
}
