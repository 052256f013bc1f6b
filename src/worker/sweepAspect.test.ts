import { expect, it } from "vitest";
import { meshOnly } from "../run/solveCase.ts";
import { sliverPositions } from "../scenes/slivers.ts";
import { withDefaults } from "../scenes/resolve.ts";
import { finish } from "../solver/task.ts";
import { sweepAspect } from "./sweepAspect.ts";

const circles = [
  { H: 1 / 8, y0: 0, radius: 0.4 },
  { H: 2 / 7, y0: -0.13, radius: 0.55 },
];
const worstAt = (circle, x0) => meshOnly(withDefaults({ ...circle, x0 })).worst.aspect;

it.each(circles)("gives the worst aspect ratio of the whole mesh for %j", (circle) => {
  const aspects = finish(sweepAspect({ ...circle, from: -0.25, to: 0.25, samples: 21 }));
  aspects.forEach((aspect, i) => expect(aspect / worstAt(circle, -0.25 + i / 40)).toBeCloseTo(1, 6));
});

it("leaves a gap where the circle does not fit", () => {
  const aspects = finish(sweepAspect({ ...circles[0], from: 0.5, to: 0.7, samples: 2 }));
  expect([...aspects].map(Number.isNaN)).toEqual([false, true]);
});

it.each(circles)("finds a sliver in the fluid at every listed position for %j", (circle) => {
  const positions = sliverPositions(circle).filter((x0) => x0 > 0 && x0 < circle.H);
  expect(positions.length).toBeGreaterThan(3);
  for (const x0 of positions) expect(worstAt(circle, x0)).toBeGreaterThan(1e4);
});
