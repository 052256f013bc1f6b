import { describe, expect, it } from "vitest";
import { arrows } from "../fields/overlays/arrows.ts";
import { solved } from "../run/testing/solved.ts";
import { locate } from "../solver/fem/locate.ts";
import { cellCentre } from "../solver/mesh/mesh.ts";
import { caveatsOf } from "./annotations/legend.ts";
import { HOME_CAMERA } from "./camera.ts";
import { viewportsOf } from "./gl/viewports.ts";
import { contains } from "./lens.ts";
import { panned, zoomed } from "./navigate.ts";
import { fromLevel, toLevel } from "./pick.ts";
import { viewOf } from "./testing/views.ts";

const square = solved({ scene: "layers", H: 1 / 2 }, { errors: false });

/** The square's mesh at another size and place, with a flow along its diagonal. */
function placed(halves, centre) {
  const { space, values } = square.solution;
  const points = space.mesh.points.map((value, at) => centre[at % 2] + value * halves[at % 2]);
  const diagonal = values.map((value, at) => halves[at % 3] ?? value);
  return {
    ...square,
    solution: { values: diagonal, space: { ...space, nodes: points, mesh: { ...space.mesh, points } } },
  };
}

describe.each([
  [[50, 0.5], [50, 0.5], ["Stretched ×33.3 in y"], 3],
  [[1, 1e-4], [0, 1e-4], ["Stretched ×3,330 in y"], 3],
  [[1e-8, 3e-7], [2e-3, -1e-3], ["Stretched ×10 in x"], 1 / 3],
  [[2e4, 1e4], [5e5, 4e6], [], 2],
])("a domain with half sides %j about %j", (halves, centre, caveats, drawnRatio) => {
  const result = placed(halves, centre);
  const view = viewOf(result, { magnifier: true });
  const near = (point) => point.slice(0, 2).map((value) => expect.closeTo(value, 3));

  it("fills its frame and tells its stretch, with the magnifier clear of the colour bar", () => {
    const { frame, bar, magnifier } = view;
    expect(frame.width / frame.height).toBeCloseTo(drawnRatio, 6);
    expect(view.toScreen(centre[0] - halves[0], centre[1] + halves[1])).toEqual([
      ...near([frame.left, frame.top]),
      0,
    ]);
    expect(caveatsOf(view)).toEqual(caveats);
    const { left, top, width, height } = magnifier.card;
    expect(contains(bar, [left + width, top + height]) || contains(bar, [left, top])).toBe(false);
  });

  it("keeps a point under the pointer through a zoom and a pan, and on a surface", () => {
    const point = view.toWorld(280, 250);
    const close = viewOf(result, { camera: zoomed(HOME_CAMERA, view, 1000, [280, 250]) });
    const moved = viewOf(result, { camera: panned(close.picture.camera, close, 7, -3) });
    expect(moved.toScreen(...point).slice(0, 2)).toEqual(near([287, 247]));
    const surface = viewOf(result, { surface: true });
    expect(view.toScreen(...fromLevel(surface, toLevel(surface, point, 1), 1)).slice(0, 2)).toEqual(
      near([280, 250]),
    );
  });

  it("has its cells found, and arrows all over that follow the drawn flow", () => {
    const { space } = result.solution;
    for (let cell = 0; cell < space.mesh.cellCount; cell++)
      expect(locate(space, ...cellCentre(space.mesh, cell)).cell).toBe(cell);
    const drawn = [];
    const arrow = (x0, y0, x1, y1) => drawn.push([view.toScreen(x0, y0), view.toScreen(x1, y1)]);
    arrows.draw(result, viewportsOf(view)[0].sight, { arrow });
    expect(drawn.length).toBeGreaterThan((view.frame.width * view.frame.height) / 45 ** 2);
    for (const [tail, tip] of drawn)
      expect((tip[0] - tail[0]) / (tail[1] - tip[1])).toBeCloseTo(drawnRatio, 4);
  });
});
