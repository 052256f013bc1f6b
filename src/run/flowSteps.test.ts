import { describe, expect, it } from "vitest";
import { solve } from "../index.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { METHOD_NAMES } from "../solver/methods/methods.ts";
import { finish } from "../solver/task.ts";
import { solveCase } from "./solveCase.ts";
import { canContinue } from "./runState.ts";
import { TimeStepper } from "./timeStepper.ts";

const run = (given, options = {}) =>
  finish(solveCase(resolveSettings({ steady: "off", ...given }), { measures: false, ...options }));

/** It decays like exp(−8νt) with ν = 0.1, and drifts to the right, so that the convection is no gradient. */
const TAYLOR_GREEN = {
  scene: "layers",
  thin: 0.5,
  H: 1 / 4,
  density: 1,
  viscosity: 0.1,
  exact:
    "1 + sin(2(x-t)) cos(2y) exp(-0.8t), -cos(2(x-t)) sin(2y) exp(-0.8t), (cos(4(x-t)) + cos(4y)) exp(-1.6t)/4",
};

function distance(a, b, components) {
  const squares = a.solution.values.map((value, i) =>
    components.includes(i % 3) ? (value - b.solution.values[i]) ** 2 : 0,
  );
  return Math.sqrt(squares.reduce((sum, square) => sum + square));
}

describe("on a decaying Taylor-Green vortex", () => {
  it.each(METHOD_NAMES.filter((stab) => stab !== "own"))("%s has order 2 in time", (stab) => {
    const [coarse, middle, fine] = [0.01, 0.005, 0.0025].map((dt) =>
      run({ ...TAYLOR_GREEN, H: 1 / 2, stab, dt, end: 0.2 }),
    );
    for (const components of [[0, 1], [2]]) {
      const order = Math.log2(distance(coarse, middle, components) / distance(middle, fine, components));
      expect(order).toBeGreaterThan(1.8);
      expect(order).toBeLessThan(2.3);
    }
  });

  it("the error itself falls like dt², on thin cells too", () => {
    const fine = { ...TAYLOR_GREEN, thin: 1e-3, H: 1 / 3, stab: "TH", degree: 2, end: 0.8 };
    const [coarse, middle] = [0.1, 0.05].map((dt) => run({ ...fine, dt }).errors.velocityL2);
    expect(coarse / middle).toBeGreaterThan(3.4);
    expect(middle).toBeLessThan(0.01);
  });

  it.each(["S", "Scip", "BP", "TH"])("tiny steps spoil no pressure of %s", (stab) => {
    const given = { ...TAYLOR_GREEN, scene: "circle", stab };
    // The pressure's own norm is about 0.47.
    expect(run({ ...given, dt: 1e-5, end: 3e-5 }).errors.pressureL2).toBeLessThan(0.1);
  });
});

it.each(["S", "BP", "PSPG"])(
  "a lid that starts with a jolt gives %s a pressure that does not grow as dt shrinks",
  (stab) => {
    const given = { scene: "cavity", H: 1 / 4, grading: 1, reynolds: 100, stab };
    const [usual, tiny] = [1e-2, 1e-5].map((dt) =>
      Math.max(...run({ ...given, dt, end: 3 * dt }).solution.values.filter((_, i) => i % 3 === 2)),
    );
    expect(tiny).toBeLessThan(1.5 * usual);
  },
);

it.each(["left: velocity sin(5t) (1 - y^2), 0; right: pressure 0", "top: velocity 1, 0"])(
  "has order 2 from rest, with %s",
  (boundary) => {
    const given = { scene: "layers", thin: 0.5, H: 1 / 2, density: 1, viscosity: 0.01, boundary, end: 0.2 };
    const [coarse, middle, fine] = [0.01, 0.005, 0.0025].map((dt) => run({ ...given, dt }));
    expect(distance(coarse, middle, [0, 1]) / distance(middle, fine, [0, 1])).toBeGreaterThan(3.4);
  },
);

it("follows a pressure that depends on t, in a channel", async () => {
  // A pressure gradient of −t between walls at y = ±1 gives v = t (1 − y²)/2 − 5/24 + y²/4 − y⁴/24 in the long run.
  const boundary = "left: pressure 2t; right: pressure 0";
  const given = { scene: "layers", H: 1 / 2, stab: "TH", degree: 2, density: 1, boundary };
  const { steps } = await solve({ ...given, steady: "off", dt: 0.25, end: 5 }, { probes: [[0, 0]] });
  expect(steps).toHaveLength(20);
  expect(steps.at(-1).probes[0].velocity[0]).toBeCloseTo(5 / 2 - 5 / 24, 3);
  expect(steps.at(-1).parts.left.flux).toBeCloseTo(-steps.at(-1).parts.right.flux, 8);
});

it("settles on the steady flow, whatever dt is", async () => {
  const given = { scene: "cavity", H: 1 / 4, reynolds: 10 };
  const steady = await solve(given);
  for (const dt of [0.1, 0.5]) {
    const { probes } = await solve({ ...given, steady: "off", dt, end: 5 });
    expect(probes[0].velocity[0]).toBeCloseTo(steady.probes[0].velocity[0], 4);
  }
});

it("warns where the stabilisation makes the pressure", async () => {
  const given = { scene: "street", H: 2 / 3, dt: 0.05, end: 0.4, gamma: 0.01 };
  expect((await solve(given)).notices.join()).toMatch(/cannot be trusted/);
});

it("shows what upwinding is for, at Reynolds number 1000", () => {
  const given = { scene: "channel", H: 1 / 4, reynolds: 1000, dt: 0.1, end: 3 };
  // Ahead of the obstacle the true flow is smooth, so second differences there are wiggles.
  function wiggles(upwind) {
    const { values, space } = run({ ...given, x0: 1, upwind }).solution;
    const at = (i) => values[3 * (8 * space.mesh.grid.xs.length + i)];
    return Math.max(...[1, 2, 3, 4, 5].map((i) => Math.abs(at(i - 1) - 2 * at(i) + at(i + 1))));
  }
  expect(wiggles("off")).toBeGreaterThan(10 * wiggles("on"));
});

function walk(stepper, state, count, settingsAt) {
  const frames = [];
  for (let n = 1; n <= count; n++) {
    const next = finish(stepper.step(state, settingsAt(n)));
    state = next.state;
    frames.push(next.frame);
  }
  return { state, frames };
}

describe("a moving obstacle", () => {
  const TANK = {
    scene: "channel",
    steady: "off",
    radius: 0.4,
    density: 12.5,
    dt: 0.04,
    H: 1 / 4,
    stab: "TH",
  };

  it("has the drag of a fixed one between moving walls, and no spikes at grid lines", () => {
    // Reynolds number 10. Both start with a jolt, and the ends of the tank are too far away to matter.
    const open = "left: pressure 0; right: velocity 0, 0";
    const towedAt = (n) => resolveSettings({ ...TANK, boundary: open, x0: 1.3 + 0.04 * n });
    const stepper = new TimeStepper();
    const { frames } = walk(stepper, stepper.start(towedAt(0)).state, 25, towedAt);
    const passing = "left: pressure 0; right: velocity -1, 0; top: velocity -1, 0; bottom: velocity -1, 0";
    const fixed = run({ ...TANK, boundary: passing, x0: 2, end: 1 }, { measures: true });
    const ratios = frames.map(
      ({ parts }, n) => parts.obstacle.force[0] / fixed.steps[n].parts.obstacle.force[0],
    );
    expect(frames.at(-1).settings.x0).toBeCloseTo(2.3);
    for (const ratio of ratios.slice(10)) expect(Math.abs(ratio - 1)).toBeLessThan(0.03);
  });

  it("is slowed down when it is flung, and stops short of the wall", () => {
    const settings = resolveSettings({ scene: "channel", steady: "off", H: 1 / 4 });
    const stepper = new TimeStepper();
    const { frames } = walk(stepper, stepper.start(settings).state, 8, (n) => ({
      ...settings,
      y0: n > 2 ? 5 : 0,
    }));
    expect(frames[2].settings.y0).toBeCloseTo(3 * settings.dt);
    expect(frames[2].notices[0].message).toMatch(/slowed down/);
    expect(frames[7].notices[0].message).toMatch(/stops short/);
    expect(frames[7].settings.y0 + settings.radius).toBeLessThanOrEqual(1 - settings.H);
  });
});

describe("a stepper", () => {
  const settings = resolveSettings({ scene: "channel", steady: "off", H: 1 / 4, dt: 0.1 });
  const stepper = new TimeStepper();
  const { state, frames } = walk(stepper, stepper.start(settings).state, 20, () => settings);
  const { drag } = frames.at(-1).forces;

  it("goes on from a copy of a state, which it leaves as it is", () => {
    const copy = structuredClone(state);
    const [own, other] = [
      walk(stepper, state, 1, () => settings),
      walk(new TimeStepper(), copy, 1, () => settings),
    ];
    expect(other.frames[0].forces.drag / own.frames[0].forces.drag).toBeCloseTo(1, 3);
    expect(copy.solution.values).toEqual(state.solution.values);
  });

  it.each([{ gamma0: 0.1 }, { stab: "TH" }, { H: 1 / 6 }, { reynolds: 22 }, { dt: 0.001 }, { dt: 0.5 }])(
    "takes %o in its stride",
    (change) => {
      const changed = { ...settings, ...change };
      expect(canContinue(state, changed)).toBe(true);
      for (const { forces } of walk(stepper, state, 3, () => changed).frames)
        expect(Math.abs(forces.drag / drag - 1)).toBeLessThan(0.15);
    },
  );
});

describe("a run that cannot go on", () => {
  const BOX = { scene: "layers", thin: 0.5, H: 1 / 2, density: 1, dt: 0.1, end: 10 };

  it("stops when it blows up, and keeps its steps", () => {
    const { steps, notices, solution } = run({ ...BOX, force: "y exp(t^3), 0" });
    expect(notices[0].message).toMatch(new RegExp(`Stopped at t = ${steps.at(-1).t}: the flow blows up`));
    expect(steps.length).toBeGreaterThan(10);
    expect(solution.values.every(Number.isFinite)).toBe(true);
  });

  it("stops where a formula has no value", () => {
    const { steps, notices } = run({ ...BOX, boundary: "top: velocity sqrt(0.45 - t), 0" });
    expect(steps).toHaveLength(4);
    expect(notices[0].message).toMatch(/Stopped at t = 0.4: .* not finite/);
  });

  it("says when dt is too long for the flow", () => {
    const { notices } = run({ ...BOX, end: 2, boundary: "top: velocity sin(15t), 0" });
    expect(notices.map(({ message }) => message).join()).toMatch(/Make dt smaller/);
  });
});

it.each([
  [{ scene: "channel", reynolds: 101 }, /reynolds/],
  [{ scene: "channel", steady: "off", dt: 1e-6 }, /limit is 100000/],
  [{ scene: "ball", dt: 0.2 }, /dt/],
])("refuses %o", (given, message) => expect(solve(given)).rejects.toThrow(message));
