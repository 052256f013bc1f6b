/** The flow that a pane shows, as its tracers feel it. */
import type { Result } from "../../../run/result.ts";
import { boundingBox } from "../../../solver/mesh/mesh.ts";
import { COMPONENTS } from "../../../solver/solution.ts";
import type { PaneView } from "../../pane/paneView.ts";
import type { Current } from "./swarm.ts";
import { velocitySampler } from "../../../solver/analysis/velocitySampler.ts";

/** The fastest tracer crosses the picture in this many steps, at any zoom. */
const CROSSING_STEPS = 200;
const PIXELS_PER_TRACER = 900;
const MOST_TRACERS = 500;

function flowOf({ solution }: Result) {
  const { points } = solution.space.mesh;
  const fastest = [0, 1].map((axis) =>
    solution.values.reduce(
      (most, value, at) => (at % COMPONENTS === axis ? Math.max(most, Math.abs(value)) : most),
      0,
    ),
  );
  return { sample: velocitySampler(solution), domain: boundingBox(points), fastest };
}

const flows = new WeakMap<Result, ReturnType<typeof flowOf>>();

/** Nothing on a surface, or if no moving fluid is in sight. `scale` is the size of type and lines. */
export function currentOf(view: PaneView, scale: number): (Current & { count: number }) | undefined {
  const { picture, surface, frame, pixel, toWorld } = view;
  const flow = flows.get(picture.result) ?? flowOf(picture.result);
  flows.set(picture.result, flow);
  if (surface) return undefined;
  const { sample, domain, fastest } = flow;
  const [left, top] = toWorld([frame.left, frame.top]);
  const [right, bottom] = toWorld([frame.left + frame.width, frame.top + frame.height]);
  const [xMin, xMax] = [Math.max(left, domain.xMin), Math.min(right, domain.xMax)];
  const [yMin, yMax] = [Math.max(bottom, domain.yMin), Math.min(top, domain.yMax)];
  // In pixels, because a thin domain is stretched.
  const [width, height] = [(xMax - xMin) / pixel[0], (yMax - yMin) / pixel[1]];
  const speed = Math.max(fastest[0] / pixel[0], fastest[1] / pixel[1]);
  if (!(width > 0 && height > 0 && speed > 0)) return undefined;
  return {
    sample,
    topSpeed: fastest[0],
    box: { xMin, xMax, yMin, yMax },
    step: Math.max(width, height) / (CROSSING_STEPS * speed),
    count: Math.min(MOST_TRACERS, Math.round((width * height) / (PIXELS_PER_TRACER * scale ** 2))),
  };
}
