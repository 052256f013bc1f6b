/** What the published benchmarks share: a fixed circle in a channel, on a graded grid. */
import type { Box } from "../../solver/mesh/mesh.ts";
import type { FlowProblem } from "../../solver/problems/flowProblem.ts";
import type { Circle } from "../../solver/problems/manufactured.ts";
import { circleLevelSet, circleMesh } from "../circleMesh.ts";
import { type Scene, METHOD_SETTINGS } from "../scene.ts";
import { channelFlow } from "./channelFlow.ts";
import { gradedGrid } from "./gradedGrid.ts";
import { nudged } from "./nudge.ts";

interface Benchmark extends Pick<FlowProblem, "viscosity" | "density"> {
  box: Box;
  circle: Circle;
  meanSpeed: number;
  unitForce: number;
  /** How many times longer than at the circle a patch may be, if the wake matters. */
  longestPatch?: number;
}

export function benchmarkScene({
  box,
  circle,
  meanSpeed,
  unitForce,
  longestPatch,
  ...fluid
}: Benchmark): Omit<Scene, "title" | "summary"> {
  const curve = circleLevelSet(circle);
  const closeFrom = Math.max(box.xMin, circle.x0 - 0.75 * (box.yMax - box.yMin));
  return {
    uses: ["H", "degree", ...METHOD_SETTINGS],
    domain: () => box,
    closeUp: [closeFrom, closeFrom + 1.5 * (box.yMax - box.yMin)],
    vertexCount({ H }) {
      const { xs, ys } = gradedGrid(box, circle, H, longestPatch);
      return xs.length * ys.length;
    },
    isNonlinear: () => fluid.density > 0,
    outline: () => curve,
    problem({ H }) {
      const flow = {
        ...channelFlow(circleMesh(gradedGrid(box, circle, H, longestPatch), circle), box, meanSpeed),
        ...fluid,
        curve,
        reynolds: Math.round((fluid.density * meanSpeed * 2 * circle.radius) / fluid.viscosity),
        obstacle: { unitForce, probeHeight: circle.y0, passingTime: (2 * circle.radius) / meanSpeed },
      };
      return { ...flow, at: nudged(flow, circle, meanSpeed) };
    },
  };
}
