import { conditionsFrom } from "../solver/problems/flowProblem.ts";
import type { Circle } from "../solver/problems/manufactured.ts";
import type { ExactSolution } from "../solver/solution.ts";
import { circle } from "./circle.ts";
import { circleLevelSet, circleMesh } from "./circleMesh.ts";
import type { Scene } from "./scene.ts";
import { squareLines } from "./square.ts";

/**
 * With (a, b) the offset from the centre and s = a² + b², the stream function is b·g(s) with
 * g = (ln(s/R²) − 1 + R²/s)/2, and p = −2a/s. The drag is 4π.
 */
function streamSolution({ x0, y0, radius }: Circle): ExactSolution {
  const R2 = radius * radius;
  return (x, y, out) => {
    const a = x - x0;
    const b = y - y0;
    const s = a * a + b * b;
    const g = (Math.log(s / R2) - 1 + R2 / s) / 2;
    // Twice the first derivative of g, and four times the second.
    const slope = (s - R2) / (s * s);
    const bend = (2 * (2 * R2 - s)) / (s * s * s);
    out[0] = g + b * b * slope;
    out[1] = -a * b * slope;
    out[2] = (-2 * a) / s;
    out[3] = a * (slope + b * b * bend);
    out[4] = b * (3 * slope + b * b * bend);
    out[5] = -b * (slope + a * a * bend);
    out[6] = -out[3];
    out[7] = (2 * (a * a - b * b)) / (s * s);
    out[8] = (4 * a * b) / (s * s);
  };
}

/** The mesh of `circle`, with a pressure that peaks where the slivers are. */
export const stream: Scene = {
  ...circle,
  title: "Stream past a circle",
  summary: "The pressure peaks on the circle, where the slivers are.",
  paperExample: { scene: "circle", number: 2 },
  methodsLookAlike: false,
  exact: streamSolution,
  problem(settings) {
    const lines = squareLines(settings.H);
    const exact = streamSolution(settings);
    const given = { kind: "velocity", velocity: exact } as const;
    return {
      kind: "steady",
      mesh: circleMesh({ xs: lines, ys: lines }, settings),
      curve: circleLevelSet(settings),
      viscosity: 1,
      density: 0,
      conditions: conditionsFrom({ left: given, right: given, bottom: given, top: given }),
      pressureReference: exact,
    };
  },
};
