/** Finds parts of the obstacle, and gaps in it, that a uniform patch mesh does not see. */
import type { Point } from "../../solver/point.ts";
import type { LevelSet, Mesh, PatchGrid } from "../../solver/mesh/mesh.ts";

/** Samples per patch side. A part counts as missed if the mesh has nothing of its kind one sample away. */
const PER_PATCH = 4;
const SEARCH_STEPS = 40;
/** Searches between samples stop after this many, which only a wildly oscillating formula reaches. */
const MOST_SEARCHES = 4000;

/** A level set on a square lattice over the grid. Sample (i, j) is entry j·columns + i. */
export interface Samples {
  columns: number;
  spacing: number;
  values: Float64Array;
  placeOf(sample: number): Point;
}

export function sampleLevelSet({ xs, ys }: PatchGrid, levelSet: LevelSet): Samples {
  const [columns, rows] = [xs, ys].map((lines) => (PER_PATCH * (lines.length - 1)) / 2 + 1);
  const spacing = (xs[xs.length - 1] - xs[0]) / (columns - 1);
  const values = new Float64Array(columns * rows);
  for (let j = 0, at = 0; j < rows; j++) {
    for (let i = 0; i < columns; i++) values[at++] = levelSet(xs[0] + i * spacing, ys[0] + j * spacing);
  }
  const placeOf = (at: number): Point => [
    xs[0] + (at % columns) * spacing,
    ys[0] + Math.floor(at / columns) * spacing,
  ];
  return { columns, spacing, values, placeOf };
}

const [FLUID, SOLID] = [1, 2];

/** Per sample: FLUID and SOLID for the cells whose bounding box it is in or next to. */
function kindsNearSamples(mesh: Mesh, { columns, spacing, values, placeOf }: Samples): Uint8Array {
  const near = new Uint8Array(values.length);
  const [left, bottom] = placeOf(0);
  const { cells, points } = mesh;
  const reach = (cell: number, axis: number, origin: number, count: number) => {
    let [low, high] = [Infinity, -Infinity];
    for (let k = 4 * cell; k < 4 * cell + 4 && cells[k] >= 0; k++) {
      low = Math.min(low, points[2 * cells[k] + axis]);
      high = Math.max(high, points[2 * cells[k] + axis]);
    }
    const from = Math.max(0, Math.ceil((low - origin) / spacing - 1.001));
    return { from, to: Math.min(count - 1, Math.floor((high - origin) / spacing + 1.001)) };
  };
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const across = reach(cell, 0, left, columns);
    const up = reach(cell, 1, bottom, values.length / columns);
    for (let j = up.from; j <= up.to; j++) {
      for (let i = across.from; i <= across.to; i++)
        near[j * columns + i] |= mesh.fluid[cell] ? FLUID : SOLID;
    }
  }
  return near;
}

/** Walks downhill on |level set| from a sample, and returns a place beside it that has the other sign. */
function searchForOtherSign(levelSet: LevelSet, [x0, y0]: Point, spacing: number): Point | undefined {
  const sign = Math.sign(levelSet(x0, y0));
  let best = { x: x0, y: y0, level: sign * levelSet(x0, y0) };
  for (let k = 0, step = spacing / 2; k < SEARCH_STEPS; k++) {
    const from = best;
    for (let way = 0; way < 4; way++) {
      const move = way & 1 ? step : -step;
      const [x, y] = way < 2 ? [from.x + move, from.y] : [from.x, from.y + move];
      const level = Math.max(Math.abs(x - x0), Math.abs(y - y0)) < spacing ? sign * levelSet(x, y) : Infinity;
      if (level < best.level) best = { x, y, level };
    }
    if (best.level < 0) return [best.x, best.y];
    if (best === from) step /= 2;
  }
  return undefined;
}

export function missedFeatures(mesh: Mesh, levelSet: LevelSet, samples: Samples): Point[] {
  const { columns, spacing, values, placeOf } = samples;
  const near = kindsNearSamples(mesh, samples);
  /** Whether |level set| has a valley here that is steep enough to reach zero between the samples. */
  const dips = (at: number, stride: number) => {
    const [before, after] = [values[at - stride] / values[at], values[at + stride] / values[at]];
    return Math.min(before, after) >= 1 && Math.max(before, after) > 2;
  };
  const missed: Point[] = [];
  for (let at = columns, searches = 0; at < values.length - columns; at++) {
    if (near[at] === FLUID + SOLID || at % columns === 0 || (at + 1) % columns === 0) continue;
    if (near[at] === FLUID ? values[at] <= 0 : values[at] > 0) missed.push(placeOf(at));
    else if ((dips(at, 1) || dips(at, columns)) && searches++ < MOST_SEARCHES) {
      const place = searchForOtherSign(levelSet, placeOf(at), spacing);
      if (place) missed.push(place);
    }
  }
  return missed;
}
