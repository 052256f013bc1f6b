import { describe, expect, it } from "vitest";
import { componentsAt } from "../../../fields/evaluate.ts";
import { FIELDS } from "../../../fields/fields.ts";
import { locate } from "../../../fields/locate.ts";
import { solved } from "../../../run/testing/solved.ts";
import { advanceSwarm } from "./swarm.ts";
import { velocitySampler } from "./velocitySampler.ts";

describe("tracers", () => {
  it.each([1, 2])("read the computed velocity of degree %i, and none in the obstacle", (degree) => {
    const result = solved({ scene: "cylinder", H: 1 / 2, degree });
    const { space } = result.solution;
    const sample = velocitySampler(result.solution, space.mesh.grid);
    const out = new Float64Array(2);
    for (let k = 0; k < 300; k++) {
      const [x, y] = [2.5 * Math.sin(k), 2.1 * Math.cos(1.7 * k)];
      const wanted = componentsAt(result, FIELDS.velocity, locate(space, x, y));
      expect(sample(x, y, out)).toBe(wanted !== undefined);
      wanted?.forEach((value, c) => expect(out[c]).toBeCloseTo(value, 7));
    }
  });

  it("stay on their streamlines", () => {
    const sample = (x, y, out) => (out.set([-y, x]), true);
    const current = { sample, box: { xMin: -1, xMax: 1, yMin: -1, yMax: 1 }, step: 0.05, topSpeed: 1.5 };
    let swarm = [{ tail: [[0.5, 0]], age: 0, lifetime: 100 }];
    for (let k = 0; k < 60; k++) swarm = advanceSwarm(swarm, 1, current);
    const [x, y] = swarm[0].tail[0];
    expect(Math.hypot(x - 0.5 * Math.cos(3), y - 0.5 * Math.sin(3))).toBeLessThan(1e-3);
  });
});
