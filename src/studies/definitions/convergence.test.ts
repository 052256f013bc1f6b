import { expect, test } from "vitest";
import { grid, moved, readSketch } from "../../io/gmsh/testing/meshes.ts";
import { runStudy } from "../runStudy.ts";
import { convergence } from "./convergence.ts";

const sketch = moved(grid(3, 3), (i, j) => [5 + i + 0.1 * j * j, 0.1 * j * (j + 1)]);
sketch.cells = sketch.cells.flatMap(([a, b, c, d], k) =>
  k % 2
    ? [[a, b, c, d]]
    : [
        [a, b, c],
        [a, c, d],
      ],
);
const imported = readSketch(sketch);

const run = (given) =>
  runStudy(
    convergence,
    { meshes: "3" },
    { work: { problem: { imported, settings: { scene: "mesh", stab: "TH", ...given } } } },
  );

test("a refined mesh of mixed cells gives Taylor-Hood's orders, with a traction on one part", () => {
  const { rows } = run({
    exact: "sin(x) cos(y), -cos(x) sin(y), cos(x y)",
    density: 2,
    boundary: "right: pressure 0",
  }).tables[0];
  expect(rows.map(({ labels }) => labels[0])).toEqual(["14", "56", "224"]);
  const [, gradient, , velocity, , pressure] = rows[2].cells.map(({ value }) => value);
  expect(gradient).toBeGreaterThan(1.8);
  expect(velocity).toBeGreaterThan(2.8);
  expect(pressure).toBeGreaterThan(1.8);
});

test("says when errors are noise, and when they cannot fall", () => {
  expect(run({ exact: "y^2, 0, x" }).lead).toMatch(/rounding noise/);
  expect(run({ exact: "x, 0, 0", boundary: "right: pressure 0" }).lead).toMatch(/not divergence-free/);
});
