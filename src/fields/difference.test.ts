import { expect, test } from "vitest";
import { caseMesh } from "../io/testing/fixtures.ts";
import { solved } from "../run/testing/solved.ts";
import { locate } from "../solver/fem/locate.ts";
import { differenceOf } from "./difference.ts";
import { valueAt } from "./evaluate.ts";
import { FIELDS } from "./fields.ts";
import { fluxThrough } from "./lineFlux.ts";

const pressureAt = (result, x, y) => valueAt(result, FIELDS.pressure, locate(result.solution.space, x, y));
const channel = (stab) =>
  solved({ scene: "mesh", problem: "flow", stab }, { imported: caseMesh("long-channel.msh") });

test("in the long channel S is 80% off Taylor-Hood, and 80% of its flux leaks", () => {
  const [stabilised, reference] = [channel("S"), channel("TH")];
  expect(differenceOf(stabilised, reference).difference.pressure).toBeCloseTo(0.8, 2);
  const inflow = -reference.parts.inlet.flux;
  expect(fluxThrough(reference, [0.123, -1], [0.3, 1]) / inflow).toBeCloseTo(1, 8);
  expect(fluxThrough(stabilised, [0.123, 1], [0.123, -1]) / inflow).toBeCloseTo(-0.2, 1);
});

test("a difference holds at the nodes of curved cells too, in either order", () => {
  const [straight, curved] = ["S", "TH"].map((stab) => solved({ scene: "stream", H: 1 / 4, x0: 0.03, stab }));
  const [forwards, backwards] = [differenceOf(straight, curved), differenceOf(curved, straight)];
  const { space, values } = forwards.solution;
  const nodes = [...space.cellNodes].filter((node, at) => {
    const cell = Math.floor(at / space.stride);
    return node >= 0 && space.mesh.fluid[cell] && space.curved[cell];
  });
  expect(nodes.length).toBeGreaterThan(50);
  for (const node of nodes) {
    const wanted =
      pressureAt(straight, space.nodes[2 * node], space.nodes[2 * node + 1]) -
      curved.solution.values[3 * node + 2];
    expect(values[3 * node + 2]).toBeCloseTo(wanted, 7);
    expect(backwards.solution.values[3 * node + 2]).toBeCloseTo(-wanted, 7);
  }
});
