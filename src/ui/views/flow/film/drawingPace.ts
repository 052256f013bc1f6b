import type { Stage } from "../../../../render/stage.ts";

const LONGEST_REST_MS = 800;

/**
 * Without a GPU, drawing takes the cores that the solver needs. So a new frame waits until the last is drawn, and
 * then for `rest` times as long as that took.
 */
export function drawingPace(stage: Stage): (now: number, rest: number) => boolean {
  let shownAt = 0;
  let drawnAt: number | undefined = 0;
  return (now, rest) => {
    if (!stage.start()?.software) return true;
    if (stage.isDrawing) return false;
    drawnAt ??= now;
    if (now - drawnAt < Math.min(rest * (drawnAt - shownAt), LONGEST_REST_MS)) return false;
    [shownAt, drawnAt] = [now, undefined];
    return true;
  };
}
