import fc from "fast-check";
import { SHAPE_NAMES } from "../settings/shapes.ts";
import { SCHEMA } from "../settings/schema.ts";
import type { Circle } from "../solver/problems/manufactured.ts";

const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((k) => min + ((max - min) * k) / 1e9);
const logarithmic = (min: number, max: number) => between(Math.log(min), Math.log(max)).map(Math.exp);
const mostly = <Value>(usual: fc.Arbitrary<Value>, rare: fc.Arbitrary<Value>) =>
  fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: rare, weight: 1 });

/** On both sides of rounding and of the distance at which a corner snaps onto the curve. */
const NUDGES = [0, 1e-16, 1e-12, 1e-9, 1.1e-7, 3e-7, 1e-6, 1e-5].flatMap((size) => [size, -size]);

/** Circles anywhere, through a patch corner, tangent to a patch edge, or within a nudge of either. */
export function awkwardCircles(
  patches: [number, number],
  offset: number,
  radii: [number, number],
): fc.Arbitrary<Circle & { H: number }> {
  return fc
    .record({
      n: fc.integer({ min: patches[0], max: patches[1] }),
      x0: fc.oneof(between(-offset, offset), fc.constantFrom(0, 0.1, 0.125)),
      y0: fc.oneof(between(-offset, offset), fc.constant(0)),
      radius: between(...radii),
      direction: between(0, 2 * Math.PI),
      kind: fc.constantFrom("anywhere", "corner", "tangent"),
      nudge: fc.constantFrom(...NUDGES),
    })
    .map(({ n, x0, y0, radius, direction, kind, nudge }) => {
      const H = 2 / n;
      const nearestLine = (t: number) => -1 + H * Math.round((t + 1) / H);
      const corner = [x0 + radius * Math.cos(direction), y0 + radius * Math.sin(direction)].map(nearestLine);
      const exact = {
        anywhere: radius,
        corner: Math.hypot(corner[0] - x0, corner[1] - y0),
        tangent: nearestLine(x0 + radius) - x0,
      };
      return { H, x0, y0, radius: exact[kind] + nudge };
    });
}

const common = fc.record({
  stab: fc.constantFrom(...(SCHEMA.stab.choices ?? [])),
  jumps: fc.constantFrom(...(SCHEMA.jumps.choices ?? [])),
  cipWeight: mostly(fc.constant("ht"), fc.constantFrom("hn", "H")),
  gamma: mostly(logarithmic(1e-8, 10), fc.constantFrom(0.01, 0.01, 0.04, 1e-8, 10, 0)),
  gamma0: mostly<number | undefined>(fc.constant(undefined), logarithmic(1e-8, 10)),
  degree: mostly(fc.constant(1), fc.constantFrom(2, 3)),
});

const scenes = fc.oneof(
  { weight: 70, arbitrary: fc.record({ scene: fc.constant("circle") }) },
  {
    weight: 22,
    arbitrary: fc.record({ scene: fc.constantFrom("layers", "strip"), thin: logarithmic(1e-6, 0.5) }),
  },
  {
    weight: 6,
    arbitrary: fc.record({
      scene: fc.constant("channel"),
      degree: fc.constant(1),
      reynolds: between(0, 100),
      shape: fc.constantFrom(...SHAPE_NAMES),
      angle: fc.oneof(between(-180, 180), fc.constantFrom(0, 45, 90)),
    }),
  },
  { weight: 2, arbitrary: fc.record({ scene: fc.constant("ball"), end: fc.constant(0.03) }) },
);

export function randomSettings(count: number, seed: number): object[] {
  const parts = fc.tuple(awkwardCircles([4, 16], 0.3, [0.15, 0.6]), common, scenes);
  return fc.sample(parts, { numRuns: count, seed, unbiased: true }).map((part) => Object.assign({}, ...part));
}
