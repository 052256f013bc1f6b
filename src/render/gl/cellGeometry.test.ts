import { expect, test } from "vitest";
import { locate } from "../../solver/fem/locate.ts";
import { solved } from "../../run/testing/solved.ts";
import { fitCell, HOME_CAMERA } from "../camera.ts";
import { backThroughLens } from "../lens.ts";
import { viewOf } from "../testing/views.ts";
import { Triangles, VERTEX } from "./buffers.ts";
import { finish } from "../../solver/task.ts";
import { writeCells } from "./cellGeometry.ts";
import { viewportsOf } from "./viewports.ts";

/** Each triangle that the GPU gets, with its area and the mean of its vertices. */
function drawn(result, camera = HOME_CAMERA, target = new Triangles()) {
  const { space } = result.solution;
  const [{ tessellation }] = viewportsOf(viewOf(result, { camera }));
  finish(
    writeCells(
      target,
      { space, nodes: space.nodes, styles: new Uint32Array(space.mesh.cellCount) },
      tessellation,
    ),
  );
  const triangles = Array.from({ length: target.indexCount / 3 }, (_, k) => {
    const [a, b, c] = [...target.indices.subarray(3 * k, 3 * k + 3)].map((at) => [
      ...target.vertices.subarray(VERTEX * at, VERTEX * (at + 1)),
    ]);
    const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    return { area, mean: a.map((value, entry) => (value + b[entry] + c[entry]) / 3) };
  });
  return { triangles, window: tessellation.window };
}

const areaOf = (triangles) => triangles.reduce((sum, { area }) => sum + area, 0);

test.each([1e-3, 1e-8])(
  "around a row %f thin, float32 triangles tile the window and lie in their cells",
  (thin) => {
    const result = solved({ scene: "layers", H: 1 / 4, thin }, { errors: false });
    const { space } = result.solution;
    const camera = fitCell(
      HOME_CAMERA,
      space.mesh,
      locate(space, 0.3, 0.5 + thin / 8).cell,
      viewOf(result).domain,
    );
    const { triangles, window } = drawn(result, camera);
    expect(areaOf(triangles)).toBeCloseTo(4, 5);
    for (const { mean } of triangles.filter(({ area }) => area > 1e-4)) {
      const { cell, xi, eta } = locate(space, ...backThroughLens(window, mean[0], mean[1]));
      expect(mean[2]).toBe(cell);
      [eta, 1 - xi, 1 - eta, xi].forEach((distance, side) =>
        expect(mean[4 + side] / distance).toBeCloseTo(1, 3),
      );
    }
  },
);

test("curved cells are drawn curved", () => {
  const holeArea = (degree) => {
    const result = solved({ H: 1 / 4, degree }, { errors: false });
    const { triangles, window } = drawn(result);
    return areaOf(triangles.filter(({ mean }) => !result.solution.space.mesh.fluid[mean[2]])) / window.a ** 2;
  };
  expect(Math.abs(holeArea(1) - 0.16 * Math.PI)).toBeGreaterThan(1e-2);
  expect(Math.abs(holeArea(2) - 0.16 * Math.PI)).toBeLessThan(1e-3);
});

test("a moving circle keeps its buffers", () => {
  const target = new Triangles();
  const geometries = [0, 0.01, 0.03, 0.05, 0.1].map((x0) => {
    drawn(solved({ x0, H: 1 / 4 }, { errors: false }), HOME_CAMERA, target);
    return target.geometry;
  });
  expect(new Set(geometries.slice(1)).size).toBe(1);
});
