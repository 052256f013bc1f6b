import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../inputError.ts";
import { finish } from "../task.ts";
import { findSlot, multiply } from "./blockMatrix.ts";
import { analyse, SparseSolver } from "./sparseSolver.ts";
import {
  fillSaddlePoint,
  forEachEntry,
  patchGrid,
  patternOf,
  seededRandom,
  solveDense,
} from "./testing/systems.ts";

const randomVector = (length, seed) => Float64Array.from({ length }, seededRandom(seed));
const distance = (a, b) => a.reduce((worst, value, i) => Math.max(worst, Math.abs(value - b[i])), 0);

function gridSolver(patches, kind = "ldlt", blockSize = 3) {
  const { nodeCount, cliques, coordinates } = patchGrid(patches, patches);
  const solver = new SparseSolver(analyse(patternOf(nodeCount, blockSize, cliques), coordinates, kind));
  fillSaddlePoint(solver.matrix, 1, kind === "ldlt");
  return solver;
}

/** A solution and its right-hand side. */
function knownSolution({ matrix }) {
  const exact = randomVector(matrix.pattern.nodeCount * matrix.pattern.blockSize, 2);
  const rhs = exact.slice();
  multiply(matrix, exact, rhs);
  return { exact, rhs, x: new Float64Array(rhs.length) };
}

/** The error of one substitution, which refinement cannot hide. */
function errorOfFactors(solver) {
  const { exact, rhs, x } = knownSolution(solver);
  solver.applyInverse(rhs, x);
  return distance(x, exact);
}

const anyGraph = fc.integer({ min: 1, max: 50 }).chain((nodeCount) => {
  const cliques = fc.array(fc.array(fc.nat(nodeCount - 1), { maxLength: 6 }), {
    maxLength: nodeCount,
    size: "max",
  });
  return fc.record({
    nodeCount: fc.constant(nodeCount),
    cliques,
    pressureCliques: fc.oneof(fc.constant([]), cliques),
  });
});

describe.each(["ldlt", "lu"])("%s", (kind) => {
  it("agrees with dense elimination for any graph, block size and coordinates", () => {
    const property = fc.property(
      anyGraph,
      fc.constantFrom(1, 2, 3, 5),
      fc.nat(1e6),
      fc.boolean(),
      (graph, blockSize, seed, collapsed) => {
        const pattern = patternOf(graph.nodeCount, blockSize, graph.cliques, graph.pressureCliques);
        const coordinates = randomVector(2 * graph.nodeCount, seed).map((x) => (collapsed ? 0 : x));
        const solver = new SparseSolver(analyse(pattern, coordinates, kind));
        fillSaddlePoint(solver.matrix, seed, kind === "ldlt");
        const before = solver.matrix.values.slice();
        const rhs = randomVector(graph.nodeCount * blockSize, seed);
        const x = new Float64Array(rhs.length);
        finish(solver.factorise());
        solver.applyInverse(rhs, x);
        expect(distance(x, solveDense(solver.matrix, rhs))).toBeLessThan(1e-12);
        expect(solver.solve(rhs, x)).toBeLessThan(1e-13);
        expect(distance(solver.matrix.values, before)).toBe(0);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  it("solves a distorted mesh with wide pressure coupling, one matrix after another", () => {
    const { nodeCount, cliques, coordinates } = patchGrid(30, 24, 1);
    const pairs = cliques.slice(1).map((cell, i) => ((i + 1) % 30 ? [...cell, ...cliques[i]] : []));
    const random = seededRandom(3);
    const distorted = coordinates.map((x) => x + 3 * random());
    const solver = new SparseSolver(analyse(patternOf(nodeCount, 3, cliques, pairs), distorted, kind));
    for (const seed of [1, 2]) {
      fillSaddlePoint(solver.matrix, seed, kind === "ldlt");
      finish(solver.factorise());
      expect(errorOfFactors(solver)).toBeLessThan(1e-12);
    }
  });

  it("reports progress, and can be abandoned and started again", () => {
    const solver = gridSolver(36, kind);
    solver.factorise().next();
    expect(() => errorOfFactors(solver)).toThrow(/not been factorised/);
    const fractions = [...solver.factorise()].map((progress) => progress.fraction);
    expect(fractions.length).toBeGreaterThan(1);
    expect(fractions.every((fraction, i) => fraction > (fractions[i - 1] ?? 0) && fraction <= 1)).toBe(true);
    expect(errorOfFactors(solver)).toBeLessThan(1e-12);
  });

  it("takes no pivot for tiny when rows and columns are scaled over 40 orders of magnitude", () => {
    const solver = gridSolver(5, kind);
    const { exact, rhs, x } = knownSolution(solver);
    const scales = randomVector(rhs.length, 4).map((power) => 10 ** (20 * power));
    forEachEntry(
      solver.matrix.pattern,
      (row, column, i) => (solver.matrix.values[i] *= scales[row] * scales[column]),
    );
    finish(solver.factorise());
    solver.solve(
      rhs.map((value, i) => value * scales[i]),
      x,
    );
    expect(solver.perturbedPivots).toBe(0);
    expect(
      distance(
        x.map((value, i) => value * scales[i]),
        exact,
      ),
    ).toBeLessThan(1e-12);
  });

  it("gets past a zero pivot in a regular matrix", () => {
    const solver = new SparseSolver(analyse(patternOf(1, 2, []), new Float64Array(2), kind));
    solver.matrix.values.set([0, 2, 2, -1]);
    finish(solver.factorise());
    const { exact, rhs, x } = knownSolution(solver);
    expect(solver.solve(rhs, x)).toBeLessThan(1e-10);
    expect(solver.perturbedPivots).toBe(1);
    expect(distance(x, exact)).toBeLessThan(1e-10);
  });

  it("reports a large residual for a singular or invalid matrix, and recovers", () => {
    const solver = gridSolver(4, kind);
    const { rhs, x } = knownSolution(solver);
    for (const bad of [0, NaN]) {
      forEachEntry(solver.matrix.pattern, (row, column, i) => {
        if (row === 31 || column === 31) solver.matrix.values[i] = bad;
      });
      finish(solver.factorise());
      expect(solver.solve(rhs, x) < 1e-3).toBe(false);
    }
    fillSaddlePoint(solver.matrix, 1, kind === "ldlt");
    finish(solver.factorise());
    expect(errorOfFactors(solver)).toBeLessThan(1e-12);
  });
});

it("refines against the present matrix with the factors of an earlier one", () => {
  const solver = gridSolver(4);
  finish(solver.factorise());
  solver.matrix.values.forEach((value, i, values) => (values[i] = 1.01 * value));
  const { exact, rhs, x } = knownSolution(solver);
  expect(errorOfFactors(solver)).toBeGreaterThan(1e-3);
  expect(solver.solve(rhs, x)).toBeLessThan(1e-10);
  expect(distance(x, exact)).toBeLessThan(1e-9);
  expect(solver.solve(rhs.fill(0), x)).toBe(0);
});

it("gives the same bits with reused subtrees, whatever changed and whatever was abandoned before", () => {
  const solver = gridSolver(32);
  const { pattern, values } = solver.matrix;
  const { rhs, x } = knownSolution(solver);
  const random = seededRandom(5);
  let leastFlops = Infinity;
  for (let step = 0; step < 16; step++) {
    const node = Math.floor(Math.abs(random()) * (pattern.nodeCount - 1));
    const other = step % 3 ? pattern.columns[pattern.rowStart[node + 1] - 1] : node;
    values[9 * findSlot(pattern, node, other) + 1] = values[9 * findSlot(pattern, other, node) + 3] =
      random();
    if (step % 7 === 1) {
      solver.factorise().next();
      continue;
    }
    finish(solver.factorise());
    solver.applyInverse(rhs, x);
    leastFlops = Math.min(leastFlops, solver.flopsDone);
    const fresh = new SparseSolver(solver.analysis);
    const expected = x.slice();
    fresh.matrix.values.set(values);
    finish(fresh.factorise());
    fresh.applyInverse(rhs, expected);
    expect(distance(x, expected)).toBe(0);
  }
  expect(leastFlops).toBeLessThan(0.3 * solver.analysis.flops);
});

it("allocates what the analysis predicts, and says so if that cannot be had", () => {
  const { analysis, matrix } = gridSolver(4);
  expect(matrix.values.buffer.byteLength).toBe(analysis.bytes);
  const huge = { ...analysis, plan: { ...analysis.plan, pages: 70_000, bytes: 4.6e9 } };
  expect(() => new SparseSolver(huge)).toThrow(InputError);
});
