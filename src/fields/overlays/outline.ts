import type { Result } from "../../run/result.ts";
import type { Scene } from "../../scenes/scene.ts";
import { SCENES } from "../../scenes/scenes.ts";
import type { LevelSet } from "../../solver/mesh/mesh.ts";
import { findRoot } from "../../solver/mesh/roots.ts";
import type { DrawnOverlay, Sight } from "./overlay.ts";

const SQUARE_PIXELS = 5;
const MOST_SQUARES = 240;

function outlineOf({ settings }: Result): LevelSet | undefined {
  const scene: Scene = SCENES[settings.scene];
  return scene.outline?.(settings);
}

/** Marching squares over the part in view, with exact roots, so that the curve is true at any zoom. */
function traceZeroSet(levelSet: LevelSet, { box, pixel }: Sight): number[] {
  const ends: number[] = [];
  const lines = (min: number, max: number, step: number) => {
    const count = Math.min(MOST_SQUARES, Math.ceil((max - min) / (SQUARE_PIXELS * step)));
    return Float64Array.from({ length: count + 1 }, (_, k) => min + ((max - min) * k) / count);
  };
  const [xs, ys] = [lines(box.xMin, box.xMax, pixel[0]), lines(box.yMin, box.yMax, pixel[1])];
  let [below, above] = [new Uint8Array(xs.length), new Uint8Array(xs.length)];
  const alongX = (i: number, y: number) => [findRoot((x) => levelSet(x, y), xs[i - 1], xs[i]), y];
  const alongY = (x: number, j: number) => [x, findRoot((y) => levelSet(x, y), ys[j - 1], ys[j])];
  for (let j = 0; j < ys.length; j++) {
    [below, above] = [above, below];
    for (let i = 0; i < xs.length; i++) above[i] = levelSet(xs[i], ys[j]) < 0 ? 1 : 0;
    for (let i = 1; j > 0 && i < xs.length; i++) {
      if ((below[i - 1] + below[i] + above[i - 1] + above[i]) % 4 === 0) continue;
      if (below[i - 1] !== below[i]) ends.push(...alongX(i, ys[j - 1]));
      if (below[i] !== above[i]) ends.push(...alongY(xs[i], j));
      if (above[i - 1] !== above[i]) ends.push(...alongX(i, ys[j]));
      if (below[i - 1] !== above[i - 1]) ends.push(...alongY(xs[i - 1], j));
    }
  }
  return ends;
}

/** Panes side by side ask for the same curve. */
let last = { key: "", ends: [] as number[] };

export const outline: DrawnOverlay = {
  kind: "drawn",
  label: "True curve",
  // The elastic ball's outline holds at time zero only.
  available: (result) => !result.displacement && outlineOf(result) !== undefined,
  stroke: { colour: "accent", width: 1.6, opacity: 1 },
  draw(result, sight, pen) {
    const levelSet = outlineOf(result);
    if (!levelSet) return;
    const key = JSON.stringify([result.settings, sight]);
    if (key !== last.key) last = { key, ends: traceZeroSet(levelSet, sight) };
    const { ends } = last;
    for (let k = 0; k < ends.length; k += 4) pen.line(ends[k], ends[k + 1], ends[k + 2], ends[k + 3]);
  },
};
