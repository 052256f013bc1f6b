import fc from "fast-check";

const between = (min, max) => fc.integer({ min: 0, max: 1e9 }).map((k) => min + ((max - min) * k) / 1e9);
const NUDGES = [0, 1e-16, 1e-12, 1e-9, 1.1e-7, 3e-7, 1e-6, 1e-5].flatMap((size) => [size, -size]);

/** Circles inside the square: anywhere, through a patch corner, tangent to a patch edge, or nearly so. */
export const awkwardCircles = fc
  .record({
    n: fc.integer({ min: 6, max: 16 }),
    x0: fc.oneof(between(-0.15, 0.15), fc.constantFrom(0, 0.1, 0.125)),
    y0: fc.oneof(between(-0.15, 0.15), fc.constant(0)),
    radius: between(0.35, 0.55),
    direction: between(0, 2 * Math.PI),
    kind: fc.constantFrom("anywhere", "corner", "tangent"),
    nudge: fc.constantFrom(...NUDGES),
  })
  .map(({ n, x0, y0, radius, direction, kind, nudge }) => {
    const H = 2 / n;
    const nearestLine = (t) => -1 + H * Math.round((t + 1) / H);
    const corner = [x0 + radius * Math.cos(direction), y0 + radius * Math.sin(direction)].map(nearestLine);
    const radii = {
      anywhere: radius,
      corner: Math.hypot(corner[0] - x0, corner[1] - y0),
      tangent: nearestLine(x0 + radius) - x0,
    };
    return { H, x0, y0, radius: radii[kind] + nudge };
  })
  .filter(({ H, radius }) => radius > 0.75 * H && radius < 0.84);
