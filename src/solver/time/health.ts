/** Whether the steps still follow the flow. A speed is the root mean square over the nodes. */
import { boundingBox, vertexPlace } from "../mesh/mesh.ts";
import { COMPONENTS } from "../solution.ts";
import type { SolvedFlow } from "./flowStepper.ts";

/** Plain data, which each step brings up to date. */
export interface Health {
  topSpeed: number;
  /** The largest speed so far that was prescribed, or that a force or a pressure may account for. */
  drivingSpeed: number;
  /** For how many steps in a row the velocity has been far from its extrapolation. */
  misses: number;
  /** The top speed when that last happened too often. */
  roughSpeed: number;
  hasBlownUp: boolean;
}

export function healthAtStart(values: Float64Array): Health {
  const drivingSpeed = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return { topSpeed: 0, drivingSpeed, misses: 0, roughSpeed: 0, hasBlownUp: false };
}

/** An extrapolation misses if it is off by this share of the speed. On a sine, that is 20 steps a period. */
const MISS = 0.1;
const MOST_MISSES = 5;
/** Walls and inflows do not drive the fluid as a whole this much faster than themselves. */
const MOST_GAIN = 20;
/** Nor does a force make it this much faster within a step, once it crosses the whole domain in one. */
const LEAP = 1.5;

function isForced({ problem, solved }: SolvedFlow): boolean {
  const { mesh } = problem;
  const pushes = solved.equations.parts.some(({ condition, sides }) => {
    if (condition.kind !== "pressure") return false;
    return (
      condition.tractionOf ??
      sides.some((side) => condition.pressure?.(...vertexPlace(mesh, mesh.cells[side])))
    );
  });
  return pushes || problem.load !== undefined;
}

export function healthAfter(old: Health, next: SolvedFlow, dt: number): Health {
  const { solved, solution, predicted, problem } = next;
  const { values } = solution;
  const prescribed = solved.equations.constraints.values;
  let [squares, missed, driving] = [0, 0, old.drivingSpeed];
  for (let node = 0; node < values.length; node += COMPONENTS) {
    for (let at = node; at < node + 2; at++) {
      squares += values[at] ** 2;
      missed += (values[at] - predicted[at]) ** 2;
      driving = Math.max(driving, Math.abs(prescribed[at]));
    }
  }
  const [speed, miss] = [squares, missed].map((sum) => Math.sqrt((COMPONENTS * sum) / values.length));
  const topSpeed = Math.max(old.topSpeed, speed);
  const drivingSpeed = isForced(next) ? Math.max(driving, speed) : driving;
  // Without inertia, no step depends on the one before.
  const misses = problem.density > 0 && miss > MISS * topSpeed ? old.misses + 1 : 0;
  const { xMin, xMax, yMin, yMax } = boundingBox(problem.mesh.points);
  const runsAway =
    misses >= MOST_MISSES && speed > LEAP * old.topSpeed && speed * dt > Math.hypot(xMax - xMin, yMax - yMin);
  return {
    topSpeed,
    drivingSpeed,
    misses,
    roughSpeed: misses >= MOST_MISSES ? topSpeed : old.roughSpeed,
    hasBlownUp: runsAway || !(speed <= MOST_GAIN * drivingSpeed) || !Number.isFinite(speed),
  };
}

/** The first steps of a gentle start always miss, but what they miss soon becomes nothing beside the flow. */
export const isRough = ({ roughSpeed, topSpeed }: Health): boolean => roughSpeed > topSpeed / 2;
