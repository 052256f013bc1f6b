/** The picture on a lesson's card, solved like any other. */
import { useEffect, useState } from "react";
import { FIELDS } from "../../../fields/fields.ts";
import { sharedRange } from "../../../fields/range.ts";
import { readState, settingsIn } from "../../../lessons/states.ts";
import { HOME_CAMERA, limitCamera } from "../../../render/camera.ts";
import type { Stage } from "../../../render/stage.ts";
import type { Theme } from "../../../render/theme.ts";
import type { Result } from "../../../run/result.ts";
import type { LinkState } from "../../../store/link.ts";
import { pool } from "../../../worker/pool.ts";
import { useStage } from "../../pane/stageContext.ts";

/** In CSS pixels. */
const SIZE = { width: 360, height: 200 };

const results = new Map<string, Result>();
const images = new WeakMap<Theme, Map<string, string>>();

function draw(stage: Stage, theme: Theme, result: Result, state: LinkState): string {
  const { field, overlays, surface, exaggerate } = state;
  const range = state.lock ?? sharedRange([{ result, field }]);
  const camera = limitCamera({ ...HOME_CAMERA, ...state.camera });
  const ratio = Math.min(2, devicePixelRatio);
  const canvas = Object.assign(document.createElement("canvas"), {
    width: ratio * SIZE.width,
    height: ratio * SIZE.height,
  });
  const shown = { result, field, range, overlays, surface, camera, exaggerate, theme };
  stage.render({ ...shown, magnifier: false, places: [], title: "", bare: true }, canvas, ratio);
  return canvas.toDataURL();
}

async function coverImage(stage: Stage, theme: Theme, cover: string, signal: AbortSignal): Promise<string> {
  const state = readState(cover);
  const wanted = { settings: settingsIn(state), options: { ...FIELDS[state.field].needs, errors: false } };
  const result = results.get(cover) ?? (await pool.run("solve", wanted, { lane: "covers", signal }));
  results.set(cover, result);
  const drawn = images.get(theme) ?? new Map<string, string>();
  const image = drawn.get(cover) ?? draw(stage, theme, result, state);
  images.set(theme, drawn.set(cover, image));
  return image;
}

/** The image's address: nothing at first, and "" if there can be none, as without WebGL. */
export function useCover(cover: string): string | undefined {
  const { stage, theme } = useStage();
  const [image, setImage] = useState<string>();
  useEffect(() => {
    const leaving = new AbortController();
    void coverImage(stage, theme, cover, leaving.signal)
      .catch(() => "")
      .then((found) => leaving.signal.aborted || setImage(found));
    return () => leaving.abort();
  }, [stage, theme, cover]);
  return image;
}
