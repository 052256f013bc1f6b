import { describe, expect, test } from "vitest";
import { solve } from "../../index.ts";
import { grid, moved, readSketch, together, turned } from "../../io/gmsh/testing/meshes.ts";
import { relativeError, solved } from "../../run/testing/solved.ts";
import { METHOD_NAMES } from "../../solver/methods/methods.ts";

const onMesh = (sketch, settings, options = {}) =>
  solved({ scene: "mesh", ...settings }, { imported: readSketch(sketch), ...options });
const onLayers = (settings) => solved({ scene: "layers", H: 1 / 2, stab: "TH", ...settings });
const messages = ({ notices }) => notices.map(({ message }) => message).join(" ");

/** [0, length] × [0, 1], with rows that grow thin towards both walls. */
const channel = (length, n = 6) =>
  moved(grid(n, n), (i, j) => [(i * length) / n, (1 + Math.tanh(3 * ((2 * j) / n - 1)) / Math.tanh(3)) / 2]);

/** A ring between the radii 1 and 2, whose circles are the groups "inner" and "outer". */
function ring(around, across) {
  const node = (i, j) => 1 + j * around + (i % around);
  const steps = (count) => [...Array(count).keys()];
  const circle = (j) => steps(around).map((i) => [node(i, j), node(i + 1, j)]);
  return {
    points: steps(across + 1).flatMap((j) =>
      steps(around).map((i) =>
        [Math.cos, Math.sin].map((f) => (1 + j / across) * f((2 * Math.PI * i) / around)),
      ),
    ),
    cells: steps(across).flatMap((j) =>
      steps(around).map((i) => [node(i, j), node(i, j + 1), node(i + 1, j + 1), node(i + 1, j)]),
    ),
    groups: { inner: circle(0), outer: circle(across) },
  };
}

const UNITS = [
  { name: "water in a micro-channel at air pressure", L: 5e-5, mu: 1e-3, U: 0.01, origin: 0, level: 101325 },
  { name: "a mesh far from the origin", L: 10, mu: 1e-3, U: 1e-3, origin: 5e6, level: 0 },
  { name: "the Earth's mantle", L: 1e6, mu: 1e21, U: 1e-9, origin: 0, level: 0 },
];

describe.each(UNITS)("$name", ({ L, mu, U, origin, level }) => {
  const inUnits = (sketch) => moved(sketch, (x, y) => [origin + L * x, origin + L * y]);
  const fluid = (reynolds) => ({ viscosity: mu, density: (reynolds * mu) / (U * L) });

  test.each([0, 50])("has Poiseuille's flow on long cells at Re = %i", (reynolds) => {
    const boundary = `left: parabola ${U}; right: pressure ${level}`;
    const probe = [origin + 50 * L, origin + L / 4];
    const { parts, probes } = onMesh(
      inUnits(channel(200)),
      { ...fluid(reynolds), boundary, stab: "TH" },
      { probes: [probe] },
    );
    const drop = (8 * 200 * mu * U) / L;
    expect(relativeError(parts.left.meanPressure - level, drop)).toBeLessThan(1e-7);
    expect(relativeError(parts.right.flux, (2 * U * L) / 3)).toBeLessThan(1e-7);
    expect(relativeError(parts.top.force[0], (drop * L) / 2)).toBeLessThan(1e-6);
    expect(relativeError(probes[0].velocity[0], 0.75 * U)).toBeLessThan(1e-7);
    expect(relativeError(probes[0].pressure - level, 0.75 * drop)).toBeLessThan(1e-7);
  });

  test.each(METHOD_NAMES.filter((stab) => stab !== "LPS"))(
    "has with %s the flow that it has in units of one",
    (stab) => {
      const wedge = turned(
        moved(channel(4, 4), (x, y) => [x, y * (1 - x / 10)]),
        0.4,
      );
      const boundary = (speed, pressure) =>
        `left: parabola ${speed}; bottom: slip; right: pressure ${pressure}`;
      const plain = onMesh(wedge, { stab, density: 20, boundary: boundary(1, 0) });
      const scaled = onMesh(inUnits(wedge), { stab, ...fluid(20), boundary: boundary(U, level) });
      const misses = scaled.solution.values.map((value, at) =>
        Math.abs((at % 3 === 2 ? ((value - level) * L) / mu : value) / U - plain.solution.values[at]),
      );
      expect(Math.max(...misses)).toBeLessThan(1e-6);
      expect(scaled.sensitivity ?? 0).toBeCloseTo(plain.sensitivity ?? 0, 5);
    },
  );
});

test("a pressure drives half a slanted channel along its slip wall", () => {
  const { parts } = onMesh(turned(channel(10), 0.5), {
    stab: "TH",
    viscosity: 2,
    boundary: "left: pressure 70; right: pressure 10; top: slip",
  });
  expect(parts.right.flux).toBeCloseTo(1, 9);
});

test("a fluid under gravity rests, and presses on the bottom with its weight", () => {
  const { parts, solution } = onMesh(channel(3), {
    stab: "TH",
    viscosity: 1e-3,
    density: 1000,
    force: "0, -9810",
    boundary: "top: pressure 0",
  });
  expect(parts.bottom.force[1]).toBeCloseTo(-3 * 9810, 6);
  expect(Math.max(...solution.values.filter((_, at) => at % 3 < 2).map(Math.abs))).toBeLessThan(1e-8);
});

test("a turning cylinder carries the fluid with it inside a round slip wall", () => {
  const { probes } = onMesh(
    ring(48, 3),
    { stab: "TH", boundary: "inner: velocity -y, x; outer: slip" },
    { probes: [[2, 0]] },
  );
  expect(probes[0].velocity[1]).toBeCloseTo(2, 2);
});

test("with no data an imported mesh takes the first guesses, and with some the other parts are walls", () => {
  const guessed = onMesh(channel(5), { problem: "own", stab: "TH" });
  expect(guessed.parts.left.meanPressure).toBeCloseTo(40, 8);
  expect(messages(guessed)).toMatch(/Assumed from the shape: a parabolic inflow at "left"/);
  expect(messages(onLayers({ boundary: "top: velocity 1, 0" }))).toBe(
    'Assumed: a wall at "left", "right" and "bottom".',
  );
});

describe("a typed exact solution", () => {
  test("gives the load, the velocities and the traction", () => {
    const exact = "x^2 + y^2, -2x y + x, 3x - y + 5";
    const { errors } = onLayers({ exact, viscosity: 0.3, density: 2, boundary: "right, top: pressure 0" });
    expect(Math.max(errors.velocityH1, errors.pressureL2)).toBeLessThan(1e-6);
  });

  test("is approached with the method's order", () => {
    const exact = "sin(x) cos(y), -cos(x) sin(y), x y + 4";
    const [coarse, fine] = [1 / 4, 1 / 8].map((H) => onLayers({ exact, density: 5, stab: "S", H }).errors);
    expect(Math.log2(coarse.velocityH1 / fine.velocityH1)).toBeCloseTo(1, 1);
    expect(Math.log2(coarse.pressureL2 / fine.pressureL2)).toBeGreaterThan(1);
  });

  test.each([
    [{ exact: "x, 0, 0", boundary: "right: pressure 0" }, /not divergence-free: div v is 1 at/],
    [{ exact: "y, 0, 0", boundary: "top: wall" }, /condition on "top": its velocity is off by 1,/],
    [{ exact: "y, 0, 0", boundary: "top: slip" }, /condition on "top": its shear rate is off by 1,/],
  ])("is doubted: %o", (settings, message) => {
    expect(messages(onLayers(settings))).toMatch(message);
  });
});

describe("data that cannot hold", () => {
  test.each([
    [
      { boundary: "left: parabola 3; right: parabola -1" },
      /net inflow of 2.667 .* 4 enters at "left", 1.3333 leaves at "right"/,
    ],
    [{ boundary: "left, right, top, bottom: pressure x" }, /Nothing fixes the velocity.* in any direction/],
    [
      { boundary: "left, right: pressure x; top, bottom: slip" },
      /Nothing fixes .* slip on "bottom" and "top"/,
    ],
    [{ boundary: "top: velocity 1/x, 0" }, /velocity on "top" is not finite at \(0, 1\)/],
    [{ force: "sqrt(x), 0" }, /The force is not finite at \(−/],
    [{ exact: "0, 0, ln(x)" }, /exact solution is not finite/],
    [{ boundary: "lft: slip" }, /"lft", but the mesh has no such part.* Did you mean "left"/],
  ])("%o", (settings, message) => {
    expect(() => onLayers(settings)).toThrow(message);
  });

  test("are found in each piece, and between round slip walls", () => {
    const two = together(
      channel(2),
      moved(channel(2), (x, y) => [x, y + 2]),
    );
    expect(() => onMesh(two, { boundary: "left-1: parabola 1; right-2: pressure 0" })).toThrow(
      /enters at "left-1"/,
    );
    expect(() => onMesh(ring(24, 2), { force: "-y, x", boundary: "inner, outer: slip" })).toThrow(
      /turn about/,
    );
    expect(
      onLayers({ force: "-y, x", boundary: "left, right, top, bottom: slip" }).solution.residual,
    ).toBeLessThan(1e-9);
  });
});

test.each([
  [
    { stab: "S", thin: 0.5, boundary: "left: velocity 1, 0; right: pressure 0" },
    /1.75 passes "left", where your velocity gives 2/,
  ],
  [{ stab: "S", boundary: "left: velocity 1, 0; top: parabola -1.5" }, /net flux of .* was spread/],
  [{ scene: "cavity" }, /too coarse for this much inertia/],
  [{ stab: "S", H: 1 / 8, force: "0, -1e4", boundary: "top: velocity 1, 0" }, /velocity cannot be trusted/],
])("a result that the mesh or the method spoils is doubted: %o", (settings, message) => {
  expect(messages(onLayers(settings))).toMatch(message);
});

test("probes are read in the fluid and on its boundary, and refused elsewhere", async () => {
  const { probes, forces } = await solve(
    { scene: "dfg", H: "1/4", stab: "TH" },
    {
      probes: [
        [0.15, 0.2],
        [0.25, 0.2],
      ],
    },
  );
  expect(probes[0].pressure - probes[1].pressure).toBeCloseTo(forces.pressureDifference, 4);
  await expect(solve({ scene: "circle" }, { probes: [[0, 0.1]] })).rejects.toThrow(
    /probe at \(0, 0.1\) is not in the fluid/,
  );
});
