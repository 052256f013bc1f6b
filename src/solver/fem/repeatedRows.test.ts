import fc from "fast-check";
import { expect, it } from "vitest";
import { flowNumbering } from "../driver/discretisation.ts";
import { nodeLines, patchMesh, uniformLines } from "../mesh/patchMesh.ts";
import { METHOD_NAMES } from "../methods/methods.ts";
import { stokes } from "../problems/flowForms.ts";
import { matrixTermOf } from "../stabilisation/squares.ts";
import { stabilisationOn } from "../stabilisation/stabilisation.ts";
import { emptyMatrix, method } from "../testing/flows.ts";
import { Integrator } from "./integrator.ts";
import { assembleMatrix } from "./repeatedRows.ts";
import { lagrangeSpace } from "./space.ts";

const circle = (x0, y0) => (x, y) => Math.hypot(x - x0, y - y0) - 0.4;

/** The matrix by copying rows and cell by cell, and how many cells the first way integrated. */
function bothWays(mesh, stab) {
  const space = lagrangeSpace(mesh, 1);
  const stabilisation = stabilisationOn(space, method({ stab, gamma: 0.3, gamma0: 0.7 }));
  const terms = [
    new Integrator(flowNumbering(space), { form: stokes(2) }),
    ...stabilisation.map((term) => matrixTermOf(term, 1)),
  ];
  const [copied, plain] = [emptyMatrix(space), emptyMatrix(space)];
  let cells = 0;
  const counter = {
    repeats: true,
    addTo: (_, taken) => (cells += taken.filter((is, cell) => is && mesh.fluid[cell]).length),
  };
  copied.values.fill(NaN);
  assembleMatrix(copied, space, [...terms, counter]);
  for (const term of terms) term.addTo(plain);
  return { copied: copied.values, plain: plain.values, cells };
}

it("gives the matrix of plain assembly on cut, layered and graded grids", () => {
  const uniform = fc.integer({ min: 1, max: 12 }).map((patches) => uniformLines(-1, 1, patches));
  const graded = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 2, maxLength: 12 }).map((widths) => {
    let border = -1;
    return nodeLines([border, ...widths.map((width) => (border += width / 16))]);
  });
  const lines = fc.oneof(uniform, graded);
  const centre = fc.integer({ min: -500, max: 500 }).map((n) => n / 1000);
  const stab = fc.constantFrom(...METHOD_NAMES.filter((name) => name !== "own"));
  const property = fc.property(
    lines,
    lines,
    centre,
    centre,
    stab,
    fc.nat(3),
    (xs, ys, x0, y0, stab, layers) => {
      const mesh = patchMesh({ xs, ys }, circle(x0, y0));
      mesh.anisotropic.fill(1, 0, 4 * layers);
      const { copied, plain } = bothWays(mesh, stab);
      expect(
        plain.findIndex((entry, k) => !(Math.abs(copied[k] - entry) <= 1e-11 * (1 + Math.abs(entry)))),
      ).toBe(-1);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 150 });
});

it("integrates few cells of a fine grid", () => {
  const lines = uniformLines(-1, 1, 64);
  const mesh = patchMesh({ xs: lines, ys: lines }, circle(0.005, 0));
  expect(bothWays(mesh, "S").cells).toBeLessThan(mesh.cellCount / 15);
});
