import { expect, test } from "vitest";
import { solve } from "./index.ts";
import { fixtureFile } from "./io/testing/fixtures.ts";

const bytes = fixtureFile("cases/square.su2");
const lists = {
  points: [0, 1, 2, 3, 4, 5, 6, 7, 8].map((k) => [k % 3, Math.floor(k / 3) / 2]),
  cells: [0, 1, 3, 4].map((k) => [k, k + 1, k + 4, k + 3]),
  groups: {
    inlet: [
      [0, 3],
      [3, 6],
    ],
  },
};

test.each(
  Object.entries({
    bytes,
    text: String(bytes),
    ArrayBuffer: new Uint8Array(bytes).buffer,
    Blob: new Blob([bytes]),
    lists,
  }),
)("takes a mesh as %s, and returns Poiseuille's flow at its nodes", async (_, mesh) => {
  const { nodes, cells, fields } = await solve({ problem: "flow", stab: "TH" }, { mesh, fields: true });
  expect([nodes.length, cells.map((cell) => cell.length)]).toEqual([25, [9, 9, 9, 9]]);
  nodes.forEach(([x, y], node) => {
    const wanted = [1 - 4 * y * y, 0, 8 * (1 - x)].map((value) => expect.closeTo(value, 10));
    expect([...fields.velocity[node], fields.pressure[node]]).toEqual(wanted);
  });
});

test("the cells cover the fluid counter-clockwise, and come only when asked for", async () => {
  const { nodes, cells } = await solve({ scene: "layers", H: "1/4" }, { fields: true });
  const cross = (a, b) => (nodes[a][0] * nodes[b][1] - nodes[a][1] * nodes[b][0]) / 2;
  const area = cells
    .flatMap((cell) => cell.map((node, k) => cross(cell.at(k - 1), node)))
    .reduce((a, b) => a + b);
  expect(area).toBeCloseTo(4, 12);
  expect(await solve({ H: "1/2" })).not.toHaveProperty("nodes");
});

test.each([
  [{}, { mesh: "wing.msh" }, /contents, not its name/],
  [{}, { mesh: null }, /must be a file's contents/],
  [{}, { mesh: { ...lists, cells: [[0, 1, 99]] } }, /^mesh.cells\[0\] must hold 3 or 4 indices/],
  [{ mesh: bytes }, {}, /an option, not a setting/],
  [{ scene: "layers" }, { mesh: bytes }, /makes its own/],
  [{ gama: 1 }, {}, /Did you mean "gamma"/],
])("refuses bad input, case %#", async (settings, options, message) => {
  await expect(solve(settings, options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("reports progress, and two solves may run at once", async () => {
  const seen = [];
  const onProgress = (progress) => seen.push(progress);
  const cases = [{ H: "1/16" }, { H: "1/16", scene: "layers" }];
  const together = await Promise.all(cases.map((settings) => solve(settings, { onProgress })));
  for (const [k, settings] of cases.entries())
    expect(together[k].errors).toEqual((await solve(settings)).errors);
  expect(new Set(seen.map(({ stage }) => stage)).size).toBeGreaterThan(1);
  expect(seen.every(({ fraction }) => fraction >= 0 && fraction <= 1)).toBe(true);
});

test("a signal stops it, also from a timer", async () => {
  await expect(solve({}, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: "AbortError" });
  const long = { scene: "ball", H: "1/4", end: 10, dt: 0.002 };
  await expect(solve(long, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  expect((await solve({ H: "1/4" })).residual).toBeLessThan(1e-10);
});
