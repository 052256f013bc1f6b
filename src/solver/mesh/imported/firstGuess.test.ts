import { describe, expect, test } from "vitest";
import { parseExpressions } from "../../../formula/formula.ts";
import { X_Y } from "../../../formula/vocabulary.ts";
import { grid, moved, readSketch, together, turned } from "../../../io/gmsh/testing/meshes.ts";
import { caseMesh } from "../../../io/testing/fixtures.ts";
import { describeGuesses, guessesAsText } from "./assumptions.ts";
import { guessesFor } from "./boundaryRoles.ts";
import { firstGuesses } from "./firstGuess.ts";
import { meaningOfName } from "./partNames.ts";

test.each([
  ["slip", "symmetry, SYMM, symmetryPlane, Axis of symmetry, slip_wall, free-slip, centreline"],
  [
    "stream",
    "farfield, Far Field, FAR_FIELD, farField2, free-stream, Freestream, pressure-far-field, farfield_in",
  ],
  ["lid", "lid, top_lid, movingWall, MOVINGWALL, moving walls, Moving-Wall"],
  ["inflow", "inlet, Inlet1, INLETS, iNLET, velocity-inlet, leftInflow, in, Γ_in, entrée, cylinder inlet"],
  ["outflow", "outlet, pressureOutlet, OUT, out-flow, farfield outlet"],
  ["wall", "inlet_wall, OutletWall, inletwall, wall_in, fixedWalls, no-slip, NoSlipWall, cylinder_out"],
  [undefined, "solid, slide, inner, outer, main, asymmetry, farm, wallet, 12, top"],
])("these names mean %s: %s", (meaning, names) => {
  for (const name of names.split(", ")) expect(meaningOfName(name), name).toBe(meaning);
});

/** The parts that are no walls. */
const guessed = (mesh, openings = {}) =>
  guessesFor(mesh, { inflow: "", outflow: "", ...openings })
    .flatMap(({ kind }, part) => (kind === "wall" ? [] : `${mesh.parts[part].name} ${kind}`))
    .sort()
    .join(", ");

/** A box of 4 × 4 cells with some of its sides named. */
function box(names) {
  const side = (first, step) => [0, 1, 2, 3].map((k) => [first + k * step, first + (k + 1) * step]);
  const lines = { left: side(1, 5), right: side(5, 5), bottom: side(1, 1), top: side(21, 1) };
  const groups = Object.entries(names).map(([name, sides]) => [
    name,
    sides.split(" ").flatMap((at) => lines[at]),
  ]);
  return { ...grid(4, 4), groups: Object.fromEntries(groups) };
}

function ring(groups = {}) {
  const circle = (radius) =>
    Array.from({ length: 16 }, (_, k) => [Math.cos, Math.sin].map((f) => radius * f((Math.PI * k) / 8)));
  const lines = circle(1).map((_, k) => [k + 1, ((k + 1) % 16) + 1]);
  const inner = lines.map(([a, b]) => [a + 16, b + 16]);
  return {
    points: [...circle(9), ...circle(1)],
    cells: lines.map(([a, b]) => [a, b, b + 16, a + 16]),
    groups: Object.fromEntries(
      Object.entries(groups).map(([name, which]) => [name, which === "outer" ? lines : inner]),
    ),
  };
}

describe("first guesses", () => {
  const graded = (at) => [0, 0.05, 0.5, 0.95, 1][at];
  test.each([
    ["a square", grid(3, 3), "left inflow, right outflow"],
    ["an upright channel", grid(2, 5), "bottom inflow, top outflow"],
    ["a steep channel", turned(grid(2, 9), 0.1), "bottom inflow, top outflow"],
    ["an elbow", grid(5, 5, (i, j) => j < 1 || i > 3), "left-1 inflow, top-2 outflow"],
    ["a U-turn", grid(5, 3, (i, j) => j !== 1 || i > 3), "left-1 inflow, left-2 outflow"],
    [
      "a channel with grooves",
      grid(9, 3, (i, j) => j > 0 || i === 2 || i === 6),
      "left-1 inflow, right-3 outflow",
    ],
    [
      "two channels",
      together(
        grid(3, 1),
        moved(grid(3, 1), (x, y) => [x + 1, y + 2]),
      ),
      "left-1 inflow, left-2 inflow, right-1 outflow, right-2 outflow",
    ],
    ["a body in a circle", ring(), "bottom stream, left stream, right outflow, top stream"],
    ["a box graded to all sides", moved(grid(4, 4), (x, y) => [graded(x), graded(y)]), "top lid"],
    ["three walls", box({ walls: "left right bottom" }), "top lid"],
    ["an inlet on top", box({ inlet: "top" }), "bottom outflow, inlet inflow"],
    ["an outlet on the left", box({ outlet: "left" }), "outlet outflow, right inflow"],
    [
      "an inlet and walls but for one side",
      box({ inlet: "left", wall: "right bottom" }),
      "inlet inflow, top outflow",
    ],
    [
      "an inlet on three sides",
      box({ inlet: "top left bottom", out: "right" }),
      "inlet-1 stream, inlet-2 stream, inlet-3 stream, out outflow",
    ],
    [
      "an inlet beside a far field",
      box({ in: "left", far: "top", out: "right" }),
      "far stream, in stream, out outflow",
    ],
    [
      "a far field all round",
      box({ far: "top left bottom right" }),
      "far-1 stream, far-2 stream, far-3 outflow, far-4 stream",
    ],
    ["a turning cylinder", ring({ movingWall: "inner" }), "movingWall lid"],
  ])("%s", (_, sketch, wanted) => expect(guessed(readSketch(sketch))).toBe(wanted));

  test("take a file called cavity for one", () => {
    expect(guessed({ ...readSketch(grid(3, 3)), name: "driven_cavity.msh" })).toBe("top lid");
  });

  test("give way to the settings", () => {
    const mesh = readSketch(box({ inlet: "left", outlet: "right", symmetry: "bottom" }));
    expect(guessed(mesh, { inflow: "outlet" })).toBe("inlet outflow, outlet inflow, symmetry slip");
    expect(guessed(mesh, { inflow: "symmetry", outflow: "top" })).toBe("symmetry inflow, top outflow");
    expect(() => guessed(mesh, { inflow: "inelt" })).toThrow(/Did you mean "inlet"/);
  });

  test("are told for every part", () => {
    const mesh = readSketch(box({ inlet: "left", symmetry: "bottom" }));
    expect(describeGuesses(mesh, firstGuesses(mesh))).toBe(
      'Assumed from the names: an inflow with half a parabola at "inlet"; a slip wall at "symmetry". Assumed from the shape: an outflow at "right"; a wall at "top".',
    );
  });
});

describe("as text, in the file's coordinates", () => {
  const textOf = (mesh, name) =>
    guessesAsText(mesh, firstGuesses(mesh))[mesh.parts.findIndex((part) => part.name === name)];
  const velocityAt = (mesh, name, x, y) =>
    parseExpressions(textOf(mesh, name).replace("velocity", ""), 2, { subject: "", variables: X_Y }).map(
      ({ value }) => value(x, y),
    );

  test.each([
    ["long-channel.msh", "inlet", "parabola 1"],
    ["long-channel.msh", "outlet", "pressure 0"],
    ["lid-cavity.msh", "lid", "velocity 1, 0"],
    ["wide-inlet.msh", "farfield-1", "velocity 1, 0"],
    ["symmetry-half-channel.msh", "symmetry", "slip"],
    ["symmetry-half-channel.msh", "inlet", "velocity (1 - (y/1)^2), 0"],
  ])("%s has at %s: %s", (file, name, text) => expect(textOf(caseMesh(file), name)).toBe(text));

  test("half a parabola on a slanted inlet, a source and a turning cylinder", () => {
    const half = readSketch(
      turned(
        moved(box({ inlet: "left", symmetry: "top" }), (x, y) => [x, y - 7]),
        0.5,
      ),
    );
    const [cos, sin] = [Math.cos(0.5), Math.sin(0.5)];
    expect(velocityAt(half, "inlet", 5 * sin, -5 * cos)).toEqual(
      [cos, sin].map((c) => expect.closeTo(0.75 * c, 9)),
    );
    const shifted = (groups) => readSketch(moved(ring(groups), (x, y) => [x + 2, y - 3]));
    expect(velocityAt(shifted({ inlet: "inner" }), "inlet", 2, -2)).toEqual([0, 1]);
    expect(velocityAt(shifted({ lid: "inner" }), "lid", 2, -2)).toEqual([-1, 0]);
  });
});
