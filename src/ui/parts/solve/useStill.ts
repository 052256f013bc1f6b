/** A small picture of a case, solved like any other and kept as an image. */
import { useEffect, useState } from "react";
import { sharedRange } from "../../../fields/range.ts";
import { type Camera, HOME_CAMERA, limitCamera } from "../../../render/camera.ts";
import type { Picture } from "../../../render/picture.ts";
import type { Stage } from "../../../render/stage.ts";
import type { Theme } from "../../../render/theme.ts";
import type { Result } from "../../../run/result.ts";
import type { Case } from "../../../worker/jobs.ts";
import { sizeOf } from "../../../worker/pace.ts";
import { pool } from "../../../worker/pool.ts";
import { caseKey } from "../../../worker/resultCache.ts";
import { useStage } from "../../pane/stageContext.ts";

export interface Still extends Pick<Picture, "field" | "overlays" | "surface" | "exaggerate"> {
  wanted: Case;
  /** The case's result, if it is at hand. */
  result?: Result;
  range?: Picture["range"];
  camera: Partial<Camera>;
  /** In CSS pixels. */
  size: [width: number, height: number];
}

const images = new WeakMap<Theme, Map<string, string>>();

const keyOf = (still: Still) =>
  JSON.stringify({ ...still, wanted: caseKey(still.wanted), result: undefined });

function draw(stage: Stage, theme: Theme, result: Result, still: Still): string {
  const { field, overlays, surface, exaggerate, range = sharedRange([{ result, field }]) } = still;
  const camera = limitCamera({ ...HOME_CAMERA, ...still.camera });
  const ratio = Math.min(2, devicePixelRatio);
  const [width, height] = still.size.map((length) => ratio * length);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const shown = { result, field, range, overlays, surface, camera, exaggerate, theme };
  stage.render({ ...shown, magnifier: false, places: [], title: "", bare: true }, canvas, ratio);
  return canvas.toDataURL();
}

async function imageOf(stage: Stage, theme: Theme, still: Still, signal: AbortSignal): Promise<string> {
  const drawn = images.get(theme) ?? new Map<string, string>();
  images.set(theme, drawn);
  const { wanted } = still;
  const solving = () => pool.run("solve", wanted, { lane: "stills", bytes: sizeOf(wanted).bytes, signal });
  const image = drawn.get(keyOf(still)) ?? draw(stage, theme, still.result ?? (await solving()), still);
  drawn.set(keyOf(still), image);
  return image;
}

/** The image's address: nothing at first, and "" if there can be none, as without WebGL. */
export function useStill(latest: Still | undefined): string | undefined {
  const { stage, theme } = useStage();
  const key = latest && keyOf(latest);
  const [{ still, key: keptKey }, keep] = useState({ still: latest, key });
  if (key !== keptKey) keep({ still: latest, key });
  const [found, setFound] = useState<{ still: Still; image: string }>();
  useEffect(() => {
    if (!still) return;
    const leaving = new AbortController();
    void imageOf(stage, theme, still, leaving.signal)
      .catch(() => "")
      .then((image) => leaving.signal.aborted || setFound({ still, image }));
    return () => leaving.abort();
  }, [stage, theme, still]);
  return found?.still === still ? found?.image : undefined;
}
