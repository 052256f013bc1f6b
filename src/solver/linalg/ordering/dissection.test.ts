import { expect, it } from "vitest";
import { analyse } from "../sparseSolver.ts";
import { patchGrid, patternOf, seededRandom } from "../testing/systems.ts";

const SIDE = 48;
const grid = patchGrid(SIDE, SIDE, 1);
const pattern = patternOf(grid.nodeCount, 3, grid.cliques);
const flopsOf = (pattern, coordinates) => analyse(pattern, coordinates, "ldlt").flops;
const regularFlops = flopsOf(pattern, grid.coordinates);
const mapped = (map) => grid.coordinates.map((_, i, xy) => map(xy[i & ~1], xy[i | 1])[i & 1]);

it("needs under 1.1 GFLOP for 64 × 64 patches", () => {
  const { nodeCount, cliques, coordinates } = patchGrid(64, 64);
  expect(flopsOf(patternOf(nodeCount, 3, cliques), coordinates)).toBeLessThan(1.1e9);
});

const random = seededRandom(1);
it.each([
  ["jittered", (x, y) => [x + random(), y + random()]],
  ["stretched along a slant", (x, y) => [0.8 * x + 0.01 * y, 0.6 * x - 0.013 * y]],
  ["a bent boundary layer", (x, y) => [Math.cos, Math.sin].map((f) => (1 + 1e-6 * 1.3 ** y) * f(x / 10))],
])("orders a grid nearly as well when it is %s", (_name, map) => {
  expect(flopsOf(pattern, mapped(map))).toBeLessThan(1.3 * regularFlops);
});

it("still dissects when the coordinates say nothing", () => {
  expect(
    flopsOf(
      pattern,
      mapped(() => [0, 0]),
    ),
  ).toBeLessThan(2 * regularFlops);
});

it("factorises separate components separately", () => {
  const copy = grid.cliques.map((clique) => clique.map((node) => node + grid.nodeCount));
  const both = patternOf(2 * grid.nodeCount, 3, [...grid.cliques, ...copy]);
  const coordinates = Float64Array.of(...grid.coordinates, ...mapped((x, y) => [x + 2 * SIDE, y]));
  expect(flopsOf(both, coordinates) / regularFlops).toBeCloseTo(2, 6);
});

it("widens separators by pressures alone where only those are coupled further", () => {
  const { cliques, nodeCount, coordinates } = grid;
  const pairs = cliques.flatMap((cell, i) => [
    i % SIDE ? [...cell, ...cliques[i - 1]] : [],
    i >= SIDE ? [...cell, ...cliques[i - SIDE]] : [],
  ]);
  const wide = patternOf(nodeCount, 3, cliques, pairs);
  expect(flopsOf(wide, coordinates)).toBeLessThan(
    0.45 * flopsOf({ ...wide, pressureOnly: undefined }, coordinates),
  );
});
