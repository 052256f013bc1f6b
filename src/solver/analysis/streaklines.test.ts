import { expect, it } from "vitest";
import { patchMesh, uniformLines } from "../mesh/patchMesh.ts";
import { COMPONENTS, zeroSolution } from "../solution.ts";
import { advanceStreaklines } from "./streaklines.ts";

it("follows the exact streakline of a stream that swings", () => {
  const rest = zeroSolution(patchMesh({ xs: uniformLines(0, 3, 3), ys: uniformLines(0, 1, 2) }));
  const flowAt = (t) => ({
    ...rest,
    values: rest.values.map((_, at) => [1, 0.2 * Math.cos(4 * t), 0][at % COMPONENTS]),
  });
  const [dt, end] = [0.04, 4];
  let lines;
  for (let n = 0; n < end / dt; n++)
    lines = advanceStreaklines(lines, flowAt(n * dt), flowAt((n + 1) * dt), dt);
  const line = lines[lines.length / 2];
  const specks = Array.from({ length: line.length / 2 }, (_, k) => [line[2 * k], line[2 * k + 1]]).filter(
    ([x]) => x >= 0,
  );
  // The dye that is at x now left its source at the time end − x.
  const misses = specks.map(([x, y]) =>
    Math.abs(y - line[1] - 0.05 * (Math.sin(4 * end) - Math.sin(4 * (end - x)))),
  );
  expect(Math.max(...misses)).toBeLessThan(1e-3);
  expect(specks.at(-1)[0]).toBeCloseTo(3, 1);
});
