import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SCENES } from "../../scenes/scenes.ts";
import { resolveSettings } from "../../scenes/resolve.ts";
import { lagrangeSpace } from "../fem/space.ts";
import { ON_BOUNDARY, projectionSources, smallestSize } from "./gradientProjection.ts";
import { lemmaRatios } from "./testing/lemmaRatios.ts";

/** On `circle`, the patch corner (1/2, 1/2) lies `thin`·H outside the hole. */
function spaceOf(scene, thin, degree = 1, x0 = 0) {
  const radius = Math.hypot(0.5 - x0, 0.5) - thin / 2;
  const settings = resolveSettings({ scene, H: 1 / 2, thin, x0, radius });
  return lagrangeSpace(SCENES[scene].problem(settings).mesh, degree);
}

const sampled = ({ nodeCount, nodes }, value) =>
  Float64Array.from({ length: nodeCount }, (_, node) => value(nodes[2 * node], nodes[2 * node + 1], node));

/** Noise, a smooth wave, and the hat function at a corner of the thinnest cell. */
const PRESSURES = {
  noise: (space, seed) => sampled(space, (_x, _y, node) => Math.sin(seed * (node + 1) ** 2)),
  wave: (space, seed) => sampled(space, (x, y) => Math.sin(x * Math.cos(seed) + y * Math.sin(seed))),
  hat(space, seed) {
    const { mesh } = space;
    const sizes = [...mesh.fluid].map((fluid, cell) => (fluid ? smallestSize(mesh, cell) : Infinity));
    const corner = mesh.cells[4 * sizes.indexOf(Math.min(...sizes)) + (seed % 3)];
    return sampled(space, (_x, _y, node) => Number(node === corner));
  },
};

test("a node takes its value from the fluid cell around it with the shortest edge, and zero on the boundary", () => {
  const space = spaceOf("circle", 1e-3, 2);
  const { mesh, nodes, cellNodes, stride } = space;
  const sources = projectionSources(space);
  const around = Array.from(sources, () => []);
  cellNodes.forEach(
    (node, at) => mesh.fluid[Math.floor(at / stride)] && around[node]?.push(Math.floor(at / stride)),
  );
  sources.forEach((source, node) => {
    const isOnWall = Math.max(Math.abs(nodes[2 * node]), Math.abs(nodes[2 * node + 1])) > 1 - 1e-12;
    if (isOnWall || mesh.onCurve[node]) expect(source).toBe(ON_BOUNDARY);
    if (source < 0) return;
    expect(around[node]).toContain(source);
    const least = Math.min(...around[node].map((cell) => smallestSize(mesh, cell)));
    expect(smallestSize(mesh, source) / least).toBeCloseTo(1, 6);
  });
});

test("the lemmas' ratios stay below bounds that do not depend on how thin the slivers are", () => {
  const cases = fc.record({
    scene: fc.constantFrom("circle", "layers", "strip"),
    degree: fc.constantFrom(1, 2, 3),
    pressure: fc.constantFrom(...Object.keys(PRESSURES)),
    seed: fc.integer({ min: 1, max: 1000 }),
    x0: fc.integer({ min: -50, max: 50 }).map((steps) => steps / 1000),
  });
  const staysBounded = ({ scene, degree, pressure, seed, x0 }) => {
    for (const thin of [1e-1, 1e-3, 1e-5]) {
      const space = spaceOf(scene, thin, degree, x0);
      const ratios = lemmaRatios(space, PRESSURES[pressure](space, seed));
      expect(ratios.projection).toBeLessThan(100 * degree ** 2);
      expect(ratios.fromAbove).toBeLessThan(10 * degree);
      expect(ratios.fromBelow).toBeLessThan(1);
      expect(ratios.remainder).toBeLessThan(1);
    }
  };
  fc.assert(fc.property(cases, staysBounded), { seed: 3, numRuns: 30 });
});

describe("the bounds fail", () => {
  const growth = (ratioAt) => ratioAt(1e-4) / ratioAt(1e-2);

  test("if nodes take their values from thick cells", () => {
    const ratioAt = (thin) => {
      const space = spaceOf("layers", thin);
      const thick = projectionSources(spaceOf("layers", 0.5)).map((cell) => (cell < 0 ? cell : cell | 2));
      return lemmaRatios(space, PRESSURES.wave(space, 1), "all", thick).projection;
    };
    expect(growth(ratioAt)).toBeGreaterThan(50);
  });

  test("in regular cells at the boundary, for p = x", () => {
    const space = spaceOf("strip", 1e-3);
    const ratios = lemmaRatios(
      space,
      sampled(space, (x) => x),
    );
    expect(ratios.remainderAtWalls).toBeGreaterThan(1e12);
    expect(ratios.remainder).toBeLessThan(1);
  });

  test("without jumps between patches, for a kink along a patch edge", () => {
    const space = spaceOf("strip", 1e-3);
    const kink = sampled(space, Math.abs);
    expect(lemmaRatios(space, kink, "patch").remainder).toBeGreaterThan(1e12);
    expect(lemmaRatios(space, kink, "all").remainder).toBeLessThan(1);
  });

  test("from below with degree 3 on thin quadrilaterals, for a cubic with no normal slope on any edge", () => {
    const ratioAt = (thin) => {
      const space = spaceOf("strip", thin, 3);
      const step = (t) => (t < 1 ? 1 - t * t * (3 - 2 * t) : 0);
      const pressure = sampled(space, (x, y) => Math.max(0, x * (0.25 - x)) * step((y + 1) / (thin / 2)));
      return lemmaRatios(space, pressure).fromBelow;
    };
    expect(growth(ratioAt)).toBeGreaterThan(5000);
  });
});
