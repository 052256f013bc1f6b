import { useEffect, useMemo, useRef, useSyncExternalStore } from "react";
import { FIELDS } from "../../../fields/fields.ts";
import { sampleField } from "../../../fields/samples.ts";
import { css, LIGHT_INK } from "../../../render/theme.ts";
import { boundingBox } from "../../../solver/mesh/mesh.ts";
import { type PaneView, usePaneView } from "../../pane/paneView.ts";
import { useStage } from "../../pane/stageContext.ts";
import styles from "./flow.module.css";
import { reducedMotion } from "../../kit/reducedMotion.ts";
import { paintSwarm } from "./paintSwarm.ts";
import { advanceSwarm, type Current, TAIL_POINTS, type Tracer } from "./swarm.ts";
import { velocitySampler } from "./velocitySampler.ts";

const STEP_MS = 1000 / 30;
/** The fastest tracer crosses the picture in this many steps, at any zoom. */
const CROSSING_STEPS = 200;
const PIXELS_PER_TRACER = 600;
const MOST_TRACERS = 700;

function watchMotion(onChange: () => void): () => void {
  reducedMotion().addEventListener("change", onChange);
  return () => reducedMotion().removeEventListener("change", onChange);
}

/** The part of the flow that the pane shows. Nothing on a surface, or if the domain is out of sight. */
function useCurrent({ picture: { result }, surface, frame, toWorld }: PaneView): Current | undefined {
  const flow = useMemo(() => {
    const { grid, points } = result.solution.space.mesh;
    const topSpeed = sampleField(result, FIELDS.velocity).max;
    return grid && { sample: velocitySampler(result.solution, grid), domain: boundingBox(points), topSpeed };
  }, [result]);
  const [left, top] = toWorld([frame.left, frame.top]);
  const [right, bottom] = toWorld([frame.left + frame.width, frame.top + frame.height]);
  return useMemo(() => {
    if (!flow || surface) return undefined;
    const { sample, domain, topSpeed } = flow;
    const [xMin, xMax] = [Math.max(left, domain.xMin), Math.min(right, domain.xMax)];
    const [yMin, yMax] = [Math.max(bottom, domain.yMin), Math.min(top, domain.yMax)];
    if (!(xMin < xMax && yMin < yMax)) return undefined;
    return {
      sample,
      topSpeed,
      box: { xMin, xMax, yMin, yMax },
      step: (xMax - xMin) / (CROSSING_STEPS * topSpeed),
    };
  }, [flow, surface, left, right, bottom, top]);
}

/** Specks that drift with the computed velocity. For viewers who ask for less motion they stand still, as streaks. */
export function Tracers() {
  const { stage } = useStage();
  const view = usePaneView();
  const { frame, pixel, toScreen, picture } = view;
  const current = useCurrent(view);
  const still = useSyncExternalStore(watchMotion, () => reducedMotion().matches);
  const canvas = useRef<HTMLCanvasElement>(null);
  const motion = useRef({ swarm: [] as Tracer[], steppedAt: 0 });
  const { scale, text } = picture.theme;
  const colour = FIELDS[picture.field].scale === "magnitude" ? css(LIGHT_INK) : css(text, 0.6);
  const sharpness = Math.min(2, devicePixelRatio);

  useEffect(() => {
    // Without a GPU, the plain 2D rasteriser is far faster than the emulated one.
    const context = canvas.current?.getContext("2d", { willReadFrequently: stage.start()?.software });
    if (!context || !current) return;
    const state = motion.current;
    const { xMin, xMax, yMin, yMax } = current.box;
    const area = ((xMax - xMin) * (yMax - yMin)) / (pixel[0] * pixel[1] * scale ** 2);
    const count = Math.min(MOST_TRACERS, Math.round(area / PIXELS_PER_TRACER));
    const advance = () => (state.swarm = advanceSwarm(state.swarm, count, current));
    const paint = (blend: number) => {
      context.setTransform(sharpness, 0, 0, sharpness, -sharpness * frame.left, -sharpness * frame.top);
      context.clearRect(frame.left, frame.top, frame.width + 1, frame.height + 1);
      context.strokeStyle = colour;
      paintSwarm(context, state.swarm, blend, toScreen, scale);
    };
    if (still || state.swarm.length === 0) for (let k = 0; k <= TAIL_POINTS; k++) advance();
    if (still) return paint(1);
    let request = requestAnimationFrame(function animate(now) {
      if (now - state.steppedAt >= STEP_MS) {
        advance();
        state.steppedAt = now - ((now - state.steppedAt) % STEP_MS);
      }
      paint((now - state.steppedAt) / STEP_MS);
      request = requestAnimationFrame(animate);
    });
    return () => cancelAnimationFrame(request);
  }, [current, still, frame, pixel, toScreen, scale, colour, sharpness, stage]);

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
