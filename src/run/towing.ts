/** An obstacle that follows its settings through a running flow. */
import type { Settings } from "../settings/schema.ts";
import type { Point } from "../solver/point.ts";
import { vertexPlace } from "../solver/mesh/mesh.ts";
import { OBSTACLE } from "../solver/mesh/parts.ts";
import { gapsToWalls } from "../solver/mesh/walls.ts";
import type { Evolution, FlowProblem } from "../solver/problems/flowProblem.ts";
import type { VectorFunction } from "../solver/solution.ts";
import type { Origin } from "../solver/time/carry.ts";

/** The angle is in degrees. */
export type Pose = Pick<Settings, "x0" | "y0" | "angle">;

export const poseOf = ({ x0, y0, angle }: Pose): Pose => ({ x0, y0, angle });
export const isSamePose = (a: Pose, b: Pose): boolean =>
  a.x0 === b.x0 && a.y0 === b.y0 && a.angle === b.angle;

const RADIANS = Math.PI / 180;

/** As far towards the goal as no point of the obstacle moves more than `stride`. `reach` is its radius. */
export function poseTowards(from: Pose, goal: Pose, stride: number, reach: number): Pose {
  const turn = goal.angle - from.angle - 360 * Math.round((goal.angle - from.angle) / 360);
  const share =
    stride / (Math.hypot(goal.x0 - from.x0, goal.y0 - from.y0) + reach * Math.abs(turn) * RADIANS);
  if (share >= 1) return poseOf(goal);
  return {
    x0: from.x0 + share * (goal.x0 - from.x0),
    y0: from.y0 + share * (goal.y0 - from.y0),
    angle: (from.angle + share * turn) % 360,
  };
}

/** The velocity of the obstacle's centre, and its rate of turning. */
export type Drift = Record<"vx" | "vy" | "spin", number>;

export const AT_REST: Drift = { vx: 0, vy: 0, spin: 0 };

export const velocityOf =
  ({ vx, vy, spin }: Drift, { x0, y0 }: Pose): VectorFunction =>
  (x, y, out) => {
    out[0] = vx - spin * (y - y0);
    out[1] = vy + spin * (x - x0);
  };

/** The rigid motion from one pose to the next within dt. */
export function motionBetween(from: Pose, to: Pose, dt: number) {
  const turn = (to.angle - from.angle) * RADIANS;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const drift = { vx: (to.x0 - from.x0) / dt, vy: (to.y0 - from.y0) / dt, spin: Math.atan2(sin, cos) / dt };
  const origin: Origin = (x, y) => [
    from.x0 + cos * (x - to.x0) + sin * (y - to.y0),
    from.y0 + cos * (y - to.y0) - sin * (x - to.x0),
  ];
  const velocity = velocityOf(drift, to);
  /** The problem with the obstacle's wall in this motion. */
  const moving = (problem: FlowProblem): FlowProblem => ({
    ...problem,
    conditions: new Map([...problem.conditions, [OBSTACLE, { kind: "velocity", velocity }]]),
  });
  return { drift, origin, moving };
}

/** Where the move has brought the obstacle too near to the boundary, or nearer still. */
export function crowdedPlace({ mesh, towing }: FlowProblem & Evolution, origin: Origin): Point | undefined {
  for (let vertex = 0; mesh.grid && towing && vertex < mesh.vertexCount; vertex++) {
    if (!mesh.onCurve[vertex]) continue;
    const place = vertexPlace(mesh, vertex);
    const earlier = gapsToWalls(mesh.grid, origin(...place));
    const closesIn = ([, gap]: [string, number], k: number) =>
      gap < towing.leastGap && gap < earlier[k][1] - 1e-12;
    if (gapsToWalls(mesh.grid, place).some(closesIn)) return place;
  }
  return undefined;
}
