import { describe, expect, it } from "vitest";
import { solved } from "../../../run/testing/solved.ts";
import { advanceSwarm } from "./swarm.ts";
import { velocitySampler } from "../../../solver/analysis/velocitySampler.ts";

describe("tracers", () => {
  it("read the computed velocity on a mesh of any shape, and none in an obstacle", () => {
    const out = new Float64Array(2);
    const bearing = velocitySampler(solved({ scene: "gap", H: 1 / 2 }, { errors: false }).solution);
    expect([bearing(0.3, 0, out), ...out]).toEqual([true, expect.closeTo(1, 12), expect.closeTo(0, 12)]);
    expect(bearing(0.9, 0.03, out)).toBe(false);
    expect(velocitySampler(solved({ H: 1 / 4 }, { errors: false }).solution)(0, 0.1, out)).toBe(false);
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
