import { expect, test } from "vitest";
import reference from "../../run/fixtures/stokes.json";
import { relativeError, solved } from "../../run/testing/solved.ts";
import { layeredMesh } from "../../scenes/square.ts";
import { resolveSettings } from "../../scenes/resolve.ts";
import { assembleEquations } from "../driver/equations.ts";
import { multiply } from "../linalg/blockMatrix.ts";
import { patchMesh, uniformLines } from "../mesh/patchMesh.ts";
import { finish } from "../task.ts";
import { solveFlow } from "../testing/flows.ts";
import { stabilityConstant } from "./infSup.ts";
import { gramProduct } from "./stabilityNorms.ts";

const stability = (settings) => solved(settings, { infSup: true, infSupL2: false, errors: false });

function peakOf({ worstMode, solution }) {
  const node = worstMode.findIndex((value) => Math.abs(value) === 1);
  return [...solution.space.nodes.subarray(2 * node, 2 * node + 2)];
}

test.each(
  reference.filter(({ infSup }) => infSup).map((one) => [Object.values(one.settings).join(" "), one]),
)("matches the reference on %s", (_, { settings, infSup }) =>
  expect(relativeError(stability(settings).infSup, infSup)).toBeLessThan(1e-3),
);

test("the worst mode of S sits in a corner of the square, and that of S₂ on the sliver", () => {
  const [x, y] = peakOf(stability({ x0: 0.005 }));
  expect([x, Math.abs(y)]).toEqual([-1, 1]);
  const [sliverX, sliverY] = peakOf(stability({ x0: 0.005, stab: "S2", gamma: 0.04 }));
  expect(Math.hypot(sliverX + 0.375, Math.abs(sliverY) - 0.125)).toBeLessThan(0.07);
});

test("the mode keeps its shape and sign while γ changes a little", () => {
  const [before, after] = [0.01, 0.0101].map((gamma) => stability({ H: 1 / 4, y0: 0.02, gamma }).worstMode);
  expect(Math.max(...before.map((value, node) => Math.abs(value - after[node])))).toBeLessThan(0.05);
});

test("S loses stability like thin² with degree 3 on thin quadrilaterals, but not with degree 2", () => {
  const fall = (degree) => {
    const [thin, thinner] = [1e-3, 1e-4].map(
      (thin) => stability({ scene: "strip", H: 1, degree, thin }).infSup,
    );
    return thin / thinner;
  };
  expect(fall(2)).toBeCloseTo(1, 1);
  expect(fall(3) / 100).toBeCloseTo(1, 1);
});

test("with its thin row away from the wall, it loses it like thin, and S_cell loses none", () => {
  const constant = (thin, stab) => {
    const xs = uniformLines(-1, 1, 3);
    const mesh = patchMesh({ xs, ys: xs.with(3, xs[2] + thin * (xs[4] - xs[2])) });
    mesh.anisotropic.fill(1, 12, 24);
    return finish(stabilityConstant(solveFlow({ mesh }, { degree: 3, stab }), "triple")).infSup;
  };
  const order = (stab) => Math.log10(constant(1e-4, stab) / constant(1e-5, stab));
  expect(order("S")).toBeCloseTo(1, 1);
  expect(order("Scell")).toBeCloseTo(0, 1);
});

/** By Sylvester's law, K + σN has as many negative pivots as there are eigenvalues below −σ. */
function eigenvaluesBelow({ equations, checked }, norm, sigma) {
  const { pattern, values } = checked.solver.matrix;
  const matrix = { pattern, values: values.slice() };
  assembleEquations(equations, matrix);
  const gram = gramProduct(equations, pattern, norm);
  const { fixed } = equations.constraints;
  const free = [...fixed.keys()].filter((i) => !fixed[i]);
  const dense = free.map((column) => {
    const [unit, k, n] = [0, 1, 2].map(() => new Float64Array(fixed.length));
    unit[column] = 1;
    multiply(matrix, unit, k);
    gram(unit, n);
    return free.map((row) => k[row] + sigma * n[row]);
  });
  dense.forEach((pivotRow, p) => {
    for (const row of dense.slice(p + 1)) {
      const factor = row[p] / pivotRow[p];
      for (let j = p; j < row.length; j++) row[j] -= factor * pivotRow[j];
    }
  });
  return dense.filter((row, p) => row[p] < 0).length;
}

test.each(["triple", "classical"])(
  "with walls all round, only the constant pressure lies below the constant in the %s norm, whatever the viscosity",
  (norm) => {
    const settings = resolveSettings({ scene: "strip", H: 1 / 2, thin: 0.01 });
    const mesh = layeredMesh(settings, 1);
    const constants = [1, 50].map((viscosity) => {
      const system = solveFlow({ mesh, viscosity });
      const { infSup } = finish(stabilityConstant(system, norm));
      expect(eigenvaluesBelow(system, norm, 0.999 * infSup)).toBe(mesh.vertexCount - 1);
      expect(eigenvaluesBelow(system, norm, 1.001 * infSup)).toBeLessThan(mesh.vertexCount - 1);
      return infSup;
    });
    expect(relativeError(constants[1], constants[0])).toBeLessThan(1e-4);
  },
);
