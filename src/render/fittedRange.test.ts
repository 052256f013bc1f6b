import { expect, it } from "vitest";
import { valueAt } from "../fields/evaluate.ts";
import { FIELDS } from "../fields/fields.ts";
import { locate } from "../solver/fem/locate.ts";
import { solved } from "../run/testing/solved.ts";
import { fitCell, HOME_CAMERA } from "./camera.ts";
import { colourMapOf } from "./colourMaps.ts";
import { boxToFit, fittedRange } from "./fittedRange.ts";
import { viewOf } from "./testing/views.ts";
import { boxInView } from "./view.ts";

const circle = solved({}, { errors: false });
const cubic = solved({ H: 1 / 4, degree: 3 }, { errors: false });
const atSliver = fitCell(HOME_CAMERA, circle.solution.space.mesh, circle.worst.cell, viewOf(circle).domain);
const closeUp = { ...HOME_CAMERA, x: 0.4, y: 0.1, zoom: 7 };

function valuesOnScreen({ picture: { result, field }, frame, toWorld }) {
  return Array.from({ length: 41 ** 2 }, (_, k) => {
    const pixel = [
      frame.left + (frame.width * (k % 41)) / 40,
      frame.top + (frame.height * Math.floor(k / 41)) / 40,
    ];
    return valueAt(result, FIELDS[field], locate(result.solution.space, ...toWorld(...pixel))) ?? [];
  }).flat();
}

it.each([
  ["pressure", circle, atSliver],
  ["velocity", circle, atSliver],
  ["pressureError", cubic, closeUp],
  ["velocity", cubic, closeUp],
])("holds all of the %s in view, which fills at least a third of it", (field, result, camera) => {
  const view = viewOf(result, { field, camera });
  const { min, max } = fittedRange([{ result, field }], boxToFit(view));
  const values = valuesOnScreen(view);
  expect(Math.min(...values)).toBeGreaterThanOrEqual(min);
  expect(Math.max(...values)).toBeLessThanOrEqual(max);
  expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan((max - min) / 3);
});

it("is asked for by a flight to a cell, and gives a negative pressure only blues", () => {
  expect(atSliver.fit).toBe(1);
  const range = fittedRange(
    [{ result: circle, field: "pressure" }],
    boxToFit(viewOf(circle, { camera: atSliver })),
  );
  expect(range.max).toBeLessThan(0);
  expect(colourMapOf(FIELDS.pressure, false, range).every(([red, , blue]) => blue > red)).toBe(true);
});

it("has nothing to fit in the hole", () => {
  const box = boxToFit(viewOf(circle, { camera: { ...HOME_CAMERA, zoom: 20 } }));
  expect(fittedRange([{ result: circle, field: "pressure" }], box)).toBeUndefined();
});

it("shows no more than was fitted in an export of another shape", () => {
  const fittedTo = boxToFit(viewOf(circle, { camera: closeUp }));
  const { xMin, xMax } = boxInView(viewOf(circle, { camera: closeUp, fittedTo }, 1600, 500));
  expect([xMin, xMax]).toEqual([expect.closeTo(fittedTo.xMin, 9), expect.closeTo(fittedTo.xMax, 9)]);
});
