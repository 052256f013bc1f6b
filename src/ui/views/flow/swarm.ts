/** Massless tracers that drift with a steady flow, each with a short tail. */
import type { Point } from "../../../solver/point.ts";
import type { Box } from "../../../solver/mesh/mesh.ts";
import type { VelocitySampler } from "../../../solver/analysis/velocitySampler.ts";

export const TAIL_POINTS = 13;
/** In steps. */
const LIFETIME = { least: 60, most: 240 };
const FADE_STEPS = 10;

export interface Tracer {
  /** The newest place comes first. */
  tail: Point[];
  age: number;
  lifetime: number;
}

export interface Current {
  sample: VelocitySampler;
  /** The part of the domain that is in view. */
  box: Box;
  /** The flow's own time that passes in one step. */
  step: number;
  /** The largest speed along x. */
  topSpeed: number;
}

const velocity = new Float64Array(2);
const between = (low: number, high: number) => low + (high - low) * Math.random();

/** Where the midpoint rule takes a point, unless that is out of the fluid. */
function drift([x, y]: Point, { sample, step }: Current): Point | undefined {
  if (!sample(x, y, velocity)) return undefined;
  if (!sample(x + (step / 2) * velocity[0], y + (step / 2) * velocity[1], velocity)) return undefined;
  return [x + step * velocity[0], y + step * velocity[1]];
}

/** A place on the left of the box, drawn in proportion to the flow there, which keeps the swarm even. */
function entrance({ sample, box, topSpeed }: Current): Point | undefined {
  for (let tries = 0; tries < 8; tries++) {
    const y = between(box.yMin, box.yMax);
    if (sample(box.xMin, y, velocity) && velocity[0] > between(0, topSpeed)) return [box.xMin, y];
  }
  return undefined;
}

function newTracer({ box }: Current): Tracer {
  const place: Point = [between(box.xMin, box.xMax), between(box.yMin, box.yMax)];
  return { tail: [place], age: 0, lifetime: between(LIFETIME.least, LIFETIME.most) };
}

function advanced({ tail, age, lifetime }: Tracer, current: Current): Tracer {
  const { xMin, xMax, yMin, yMax } = current.box;
  const [x, y] = tail[0];
  if (age >= lifetime || x < xMin || y < yMin || y > yMax) return newTracer(current);
  const next = x <= xMax ? drift(tail[0], current) : undefined;
  if (next) return { tail: [next, ...tail.slice(0, TAIL_POINTS - 1)], age: age + 1, lifetime };
  const hasLeft = x + current.step * current.topSpeed > xMax;
  const again = hasLeft ? entrance(current) : undefined;
  return again ? { tail: [again], age, lifetime } : newTracer(current);
}

/** The swarm one step later, grown or cut to `count` tracers. */
export function advanceSwarm(swarm: readonly Tracer[], count: number, current: Current): Tracer[] {
  return Array.from({ length: count }, (_, k) =>
    swarm[k] ? advanced(swarm[k], current) : newTracer(current),
  );
}

/** From 0 to 1: tracers fade in and out. */
export const presence = ({ age, lifetime }: Tracer): number =>
  Math.max(0, Math.min(1, age / FADE_STEPS, (lifetime - age) / FADE_STEPS));
