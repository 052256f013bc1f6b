import { expect, it } from "vitest";
import { locate } from "../solver/fem/locate.ts";
import { solved } from "../run/testing/solved.ts";
import { aspectRatio } from "../solver/mesh/quality.ts";
import { HOME_CAMERA } from "./camera.ts";
import { fromLevel, pick, toLevel } from "./pick.ts";
import { viewOf } from "./testing/views.ts";

const result = solved({ scene: "layers", H: 1 / 4, stab: "S2" }, { errors: false });
const closeTo = (point, digits) => point.slice(0, 2).map((value) => expect.closeTo(value, digits));

it.each([{}, { azimuth: -120, elevation: 70, orbitZoom: 3, orbitX: 0.2 }])(
  "picks the point of a surface that is drawn at a pixel, from %j",
  (turned) => {
    const view = viewOf(result, { surface: true, exaggerate: true, camera: { ...HOME_CAMERA, ...turned } });
    for (const point of [
      [0.3, -0.4],
      [-0.6, 0.7],
      [0.9, 0.1],
    ]) {
      const [left, top, depth] = view.toScreen(...point);
      const drawn = view.toScreen(...pick(view, [left, top]));
      expect(drawn.slice(0, 2)).toEqual(closeTo([left, top], 4));
      expect(drawn[2]).toBeLessThan(depth + 1e-9);
      expect(fromLevel(view, toLevel(view, point, 1), 1)).toEqual(closeTo(point, 9));
    }
  },
);

it("lands inside the thin row that a saw-tooth shows as a wall, and nowhere beside the surface", () => {
  const view = viewOf(result, { surface: true });
  const [left, top] = view.toScreen(-0.8, -0.75 + 0.25e-3 / 2);
  const { space } = result.solution;
  expect(aspectRatio(space.mesh, locate(space, ...pick(view, [left, top])).cell)).toBeCloseTo(500);
  expect(pick(view, [2, 2])).toBeUndefined();
});
