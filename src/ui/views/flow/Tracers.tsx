import { useEffect, useMemo, useRef, useSyncExternalStore } from "react";
import { FIELDS } from "../../../fields/fields.ts";
import type { Picture } from "../../../render/picture.ts";
import { css, LIGHT_INK } from "../../../render/theme.ts";
import { type Marks, useExportedMarks } from "../../pane/exportedMarks.ts";
import { usePaneView } from "../../pane/paneView.ts";
import { useStage } from "../../pane/stageContext.ts";
import { currentOf } from "./current.ts";
import styles from "./flow.module.css";
import { reducedMotion } from "../../kit/reducedMotion.ts";
import { paintSwarm } from "./paintSwarm.ts";
import { advanceSwarm, type Current, TAIL_POINTS, type Tracer } from "./swarm.ts";

const STEP_MS = 1000 / 30;

function watchMotion(onChange: () => void): () => void {
  reducedMotion().addEventListener("change", onChange);
  return () => reducedMotion().removeEventListener("change", onChange);
}

function inkOf({ field, theme }: Picture): string {
  return FIELDS[field].scale === "magnitude" ? css(LIGHT_INK) : css(theme.text, 0.6);
}

/** A new swarm first runs until its tails have grown. */
function advanced(
  swarm: Tracer[],
  current: Current & { count: number },
  steps = swarm.length ? 1 : TAIL_POINTS + 1,
) {
  for (let k = 0; k < steps; k++) swarm = advanceSwarm(swarm, current.count, current);
  return swarm;
}

/** Each export has a swarm of its own, which drifts on from frame to frame of a film. */
const exportedSwarms = new WeakMap<CanvasRenderingContext2D, Tracer[]>();

const tracerMarks: Marks = ({ context }, view) => {
  const current = currentOf(view, 1);
  if (!current) return;
  const swarm = advanced(exportedSwarms.get(context) ?? [], current);
  exportedSwarms.set(context, swarm);
  context.strokeStyle = context.fillStyle = inkOf(view.picture);
  paintSwarm(context, swarm, 1, view.toScreen, 1);
};

/** Specks that drift with the computed velocity. For viewers who ask for less motion they stand still. */
export function Tracers() {
  const { stage } = useStage();
  const view = usePaneView();
  const { frame, toScreen, picture } = view;
  const { scale } = picture.theme;
  const current = useMemo(() => currentOf(view, scale), [view, scale]);
  const still = useSyncExternalStore(watchMotion, () => reducedMotion().matches);
  const canvas = useRef<HTMLCanvasElement>(null);
  const motion = useRef({ swarm: [] as Tracer[], steppedAt: 0 });
  const colour = inkOf(picture);
  const sharpness = Math.min(2, devicePixelRatio);
  useExportedMarks(tracerMarks);

  useEffect(() => {
    // Without a GPU, the plain 2D rasteriser is far faster than the emulated one.
    const context = canvas.current?.getContext("2d", { willReadFrequently: stage.start()?.software });
    if (!context || !current) return;
    const state = motion.current;
    const paint = (blend: number) => {
      context.setTransform(sharpness, 0, 0, sharpness, -sharpness * frame.left, -sharpness * frame.top);
      context.clearRect(frame.left, frame.top, frame.width + 1, frame.height + 1);
      context.strokeStyle = context.fillStyle = colour;
      paintSwarm(context, state.swarm, blend, toScreen, scale);
    };
    if (still || state.swarm.length === 0) state.swarm = advanced(state.swarm, current, TAIL_POINTS + 1);
    if (still) return paint(1);
    let request = requestAnimationFrame(function animate(now) {
      if (now - state.steppedAt >= STEP_MS) {
        state.swarm = advanced(state.swarm, current);
        state.steppedAt = now - ((now - state.steppedAt) % STEP_MS);
      }
      paint((now - state.steppedAt) / STEP_MS);
      request = requestAnimationFrame(animate);
    });
    return () => cancelAnimationFrame(request);
  }, [current, still, frame, toScreen, scale, colour, sharpness, stage]);

  return (
    current && (
      <canvas
        ref={canvas}
        className={styles.tracers}
        style={frame}
        width={Math.round(sharpness * frame.width)}
        height={Math.round(sharpness * frame.height)}
        data-testid="tracers"
        aria-hidden
      />
    )
  );
}
