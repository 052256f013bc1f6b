import { expect, it } from "vitest";
import { flowNumbering } from "../driver/discretisation.ts";
import { convection, p, phi, psi, v } from "../problems/flowForms.ts";
import { emptyMatrix, largest, square, times } from "../testing/flows.ts";
import { ofNodes, ofPlace } from "./coefficients.ts";
import { curvedSpace } from "./curvedCells.ts";
import { dot, grad, scalarOf, vectorOf } from "./form.ts";
import { Integrator } from "./integrator.ts";

const hole = (x, y) => x * x + y * y - 0.64;

it.each([
  [2, 2],
  [2, 1],
  [3, 2],
])(
  "derives a form's derivative, with velocity degree %i and pressure degree %i",
  (degree, pressureDegree) => {
    const { space } = curvedSpace(square(4, hole), degree, hole);
    const numbering = flowNumbering(space, pressureDegree);
    const wave = (size, rate) =>
      Float64Array.from({ length: size * space.nodeCount }, (_, i) => Math.sin(rate * i));
    const [state, direction] = [wave(3, 1), wave(3, 2.3)];
    const w = vectorOf(ofNodes(2, wave(2, 0.7)));
    const weight = scalarOf(ofPlace(1, (x, y, out) => (out[0] = 2 + x * y)));
    const form = dot(convection(v.minus(w)), phi)
      .times(7)
      .plus(dot(v, grad(p)).times(psi).times(weight));
    const integrator = new Integrator(numbering, { form });
    function residualAt(t, matrix = undefined) {
      const residual = new Float64Array(state.length);
      integrator.linearise(
        state.map((value, i) => value + t * direction[i]),
        residual,
        matrix,
      );
      return residual;
    }
    const jacobian = emptyMatrix(space);
    residualAt(0, jacobian);
    // The form is quadratic, so the central difference is exact.
    const [ahead, behind, derivative] = [residualAt(1), residualAt(-1), times(jacobian, direction)];
    expect(largest(derivative)).toBeGreaterThan(0.1);
    expect(largest(derivative.map((value, i) => (ahead[i] - behind[i]) / 2 - value))).toBeLessThan(1e-11);
  },
);

it("leaves the mesh that it curves as it was", () => {
  const mesh = square(4, hole);
  const before = mesh.points.slice();
  expect(curvedSpace(mesh, 2, hole).space.mesh.points).not.toEqual(before);
  expect(mesh.points).toEqual(before);
});
