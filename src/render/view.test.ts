import { expect, test } from "vitest";
import { solved } from "../run/testing/solved.ts";
import { cameraBetween, fitCell, HOME_CAMERA, sidesByLength } from "./camera.ts";
import { centreOf, contains, throughLens } from "./lens.ts";
import { panned, zoomed } from "./navigate.ts";
import { summarise } from "./summary.ts";
import { viewOf } from "./testing/views.ts";

const circle = solved({}, { errors: false });
const layers = solved({ scene: "layers", H: 1 / 4 }, { errors: false });
const { mesh } = circle.solution.space;
const near = (point, digits) => point.map((value) => expect.closeTo(value, digits));

test("zooming keeps the point under the pointer, down to a view of 1e-9", () => {
  let view = viewOf(circle);
  const point = view.toWorld(200, 170);
  for (let step = 0; step < 31; step++)
    view = viewOf(circle, { camera: zoomed(view.picture.camera, view, 2, [200, 170]) });
  expect(view.frame.width / view.lens.a).toBeLessThan(2e-9);
  expect(view.toScreen(...point)).toEqual(near([200, 170, 0], 2));
  const moved = viewOf(circle, { camera: panned(view.picture.camera, view, 7, -3) });
  expect(moved.toScreen(...point)).toEqual(near([207, 167, 0], 2));
});

test("a flight keeps the worst cell in sight, and ends with its short edge wide", () => {
  const goal = fitCell(HOME_CAMERA, mesh, circle.worst.cell, viewOf(circle).domain);
  const [{ x, y, length }] = sidesByLength(mesh, circle.worst.cell);
  for (let t = 0; t <= 1; t += 1 / 16) {
    const view = viewOf(circle, { camera: cameraBetween(HOME_CAMERA, goal, t) });
    expect(contains(view.frame, view.toScreen(x, y), -50)).toBe(true);
  }
  expect(viewOf(circle, { camera: goal }).lens.a * length).toBeGreaterThan(50);
});

test("the magnifier holds the whole worst cell, tens of pixels thick", () => {
  const { rect, lens, corners, along, across } = viewOf(circle, { magnifier: true }).magnifier;
  const [x, y] = centreOf(rect);
  const drawn = corners.map((corner) => throughLens(lens, ...corner));
  expect(drawn.every(([u, v]) => contains(rect, [x + u, y + v]))).toBe(true);
  expect(Math.max(...drawn.map(([, v]) => v))).toBeGreaterThan(12);
  expect(across / along).toBeGreaterThan(100);
});

test("exaggeration thickens thin rows, says so, and can be undone", () => {
  const view = viewOf(layers, { exaggerate: true });
  const height = (y) => view.toScreen(0, 0)[1] - view.toScreen(0, y)[1];
  expect(height(1e-3 / 4) / height(1 / 4)).toBeCloseTo(0.25, 9);
  expect(view.toWorld(...view.toScreen(0.3, 1e-4))).toEqual(near([0.3, 1e-4], 12));
  expect(summarise(view)).toContain("Thin rows exaggerated ×250");
  expect(summarise(viewOf(circle, { exaggerate: true }))).not.toContain("exaggerated");
});

test("a surface stays inside its pane from every side", () => {
  for (let azimuth = -180; azimuth < 180; azimuth += 15) {
    const { orbit, frame } = viewOf(layers, { surface: true, camera: { ...HOME_CAMERA, azimuth } });
    for (let k = 0; k < 8; k++)
      expect(contains(frame, orbit.project(k & 1 ? 1 : -1, k & 2 ? 1 : -1, k >> 2))).toBe(true);
  }
});

test("the summary gives the values, and says when they are clipped or missing", () => {
  expect(summarise(viewOf(circle, { field: "aspect" }))).toMatch(
    /^Aspect ratio from 1 to 1,900, .* x = −0.375/,
  );
  expect(summarise(viewOf(circle))).not.toContain("off the scale");
  expect(summarise(viewOf(circle, { range: { min: -10, max: 10 } }))).toContain("off the scale");
  expect(summarise(viewOf(circle, { field: "worstMode" }))).toContain("not available");
});
