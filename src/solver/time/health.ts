/** Whether the steps still follow the flow. */
import { COMPONENTS } from "../solution.ts";
import type { SolvedFlow } from "./flowStepper.ts";

/** Plain data, which each step brings up to date. */
export interface Health {
  /** The largest root mean square of the nodes' speeds so far. */
  topSpeed: number;
  /** The largest initial or prescribed speed so far. It is infinite once a force or a pressure has driven the flow. */
  drivingSpeed: number;
  /** For how many steps in a row the speed has leapt to a new record. */
  leaps: number;
  /** For how many steps in a row the velocity has been far from its extrapolation. */
  misses: number;
}

export function healthAtStart(values: Float64Array): Health {
  const drivingSpeed = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return { topSpeed: 0, drivingSpeed, leaps: 0, misses: 0 };
}

/** An extrapolation misses if it is off by this share of the speed. On a sine, that is 20 steps a period. */
const MISS = 0.1;
const LEAP = 1.5;
const MOST_IN_A_ROW = 5;
/** Walls and inflows do not drive the fluid as a whole this much faster than themselves. */
const MOST_GAIN = 50;

export function healthAfter(
  old: Health,
  { solved, solution, predicted }: SolvedFlow,
  isForced: boolean,
): Health {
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
  const misses = miss > MISS * topSpeed ? old.misses + 1 : 0;
  return {
    topSpeed,
    drivingSpeed: isForced ? Infinity : driving,
    leaps: misses > 0 && speed > LEAP * old.topSpeed ? old.leaps + 1 : 0,
    misses,
  };
}

export const hasBlownUp = ({ topSpeed, drivingSpeed, leaps }: Health): boolean =>
  !(topSpeed <= Math.min(1e100, MOST_GAIN * drivingSpeed)) || leaps >= 2 * MOST_IN_A_ROW;

export const outrunsTheSteps = ({ misses }: Health): boolean => misses >= MOST_IN_A_ROW;
