import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { flowNumbering } from "../../driver/discretisation.ts";
import { dot } from "../../fem/form.ts";
import { Integrator } from "../../fem/integrator.ts";
import { lagrangeSpace } from "../../fem/space.ts";
import { OBSTACLE, partsOf } from "../../mesh/parts.ts";
import { patchMesh, uniformLines } from "../../mesh/patchMesh.ts";
import { emptyMatrix, largest, times } from "../../testing/flows.ts";
import { phi, remainingTraction, stokes } from "../flowForms.ts";
import { crushViscosity } from "./crushViscosity.ts";
import { solidShape } from "./measures.ts";
import { nodesOn, SidedField } from "./sidedField.ts";
import { SolidStress } from "./solidTerms.ts";

const grid = { xs: uniformLines(-1, 1, 16), ys: uniformLines(-1, 1, 16) };
const mesh = patchMesh(grid, (x, y) => Math.hypot(x - 0.005, y) - 0.4);
const space = lagrangeSpace(mesh, 1);
const nodes = [...Array(mesh.vertexCount).keys()];
const solid = { density: 1000, shear: 1e4, lame: 4e4 };

const sample = (f) =>
  Float64Array.from(nodes.flatMap((node) => f(mesh.points[2 * node], mesh.points[2 * node + 1])));
const rotation = sample((x, y) => [-y, x, 0]);

function forceOf(integrals, x) {
  const force = new Float64Array(x.length);
  for (const integral of integrals) new Integrator(flowNumbering(space), integral).addResidual(x, force);
  return force;
}

function carried(displacement, mapVelocity = () => [0, 0]) {
  return {
    mesh,
    predicted: sample(displacement),
    mapVelocity: sample(mapVelocity),
    solid: sample(() => [0, 0, 0]),
  };
}

describe("a field of one side", () => {
  function expectOnDisc(f, radius, tolerance) {
    const inSolid = nodesOn(mesh, "solid");
    const values = sample((x, y) => [f(x, y)]).map((value, node) => (inSolid[node] ? value : NaN));
    const field = new SidedField(mesh, grid, "solid", values, 4);
    const out = new Float64Array(1);
    const polar = [fc.integer({ min: 0, max: 1000 }), fc.integer({ min: 0, max: 6283 })];
    const holds = fc.property(...polar, (r, angle) => {
      const [x, y] = [Math.cos(angle / 1000), Math.sin(angle / 1000)].map(
        (part) => (part * radius * r) / 1000,
      );
      return field.evaluate(x, y, out) && Math.abs(out[0] - f(x, y)) < tolerance;
    });
    fc.assert(holds, { seed: 1, numRuns: 500 });
  }

  const quadratic = (x, y) => x * x - 3 * x * y + y * y + x;
  it("reproduces quadratics", () => expectOnDisc(quadratic, 0.25, 1e-6));
  // Bilinear interpolation is off by 2e-3. The ridge holds the curvature of one-sided fits back.
  it("stays close to them at the interface", () => expectOnDisc(quadratic, 0.38, 3e-4));
  it("continues linear functions across the interface", () =>
    expectOnDisc((x, y) => 1 + 2 * x - y, 0.55, 1e-9));
});

describe("the terms of a step", () => {
  it("give a rotating fluid no traction on the interface", () => {
    const integrals = [{ form: stokes(3) }];
    const traction = () =>
      largest(forceOf(integrals, rotation).filter((_, at) => mesh.onCurve[Math.floor(at / 3)]));
    expect(traction()).toBeGreaterThan(0.1);
    integrals.push({
      over: partsOf(mesh).find(({ name }) => name === OBSTACLE),
      form: dot(remainingTraction(3), phi),
    });
    expect(traction()).toBeLessThan(1e-9);
  });

  it("give the solid the Cauchy stress of its law, however it is turned", () => {
    const [stretch, angle] = [0.9, 1];
    const [cos, sin] = [Math.cos(angle) / stretch, Math.sin(angle) / stretch];
    const terms = new SolidStress(
      solid,
      space,
      carried((x, y) => [x - cos * x - sin * y, y + sin * x - cos * y]),
      0.01,
    );
    const residual = new Float64Array(rotation.length);
    terms.linearise(new Float64Array(rotation.length), residual);
    // The work against φ is ∫ σ : ∇φ. Here σ = (μ + λ)(stretch² − 1) I.
    const work = (f) => sample(f).reduce((sum, value, at) => sum + value * residual[at], 0);
    const wanted = (solid.shear + solid.lame) * (stretch ** 2 - 1) * solidShape(space).area;
    expect(work((x) => [x, 0, 0])).toBeCloseTo(wanted, 6);
    expect(work((x, y) => [y, 0, 0])).toBeCloseTo(0, 6);
  });

  it("have the solid's true derivative", () => {
    const terms = new SolidStress(
      solid,
      space,
      carried(
        (x, y) => [0.1 * x * y, 0.2 * x - 0.1 * y],
        (x, y) => [1 + y, x],
      ),
      0.05,
    );
    const state = sample((x, y) => [Math.sin(3 * y), x * y, 0]);
    const direction = sample((x, y) => [Math.cos(5 * x + y), Math.sin(4 * y - x), 0]);
    const residualAt = (shift, jacobian?) => {
      const residual = new Float64Array(state.length);
      terms.linearise(
        state.map((value, at) => value + shift * direction[at]),
        residual,
        jacobian,
      );
      return residual;
    };
    const jacobian = emptyMatrix(space);
    residualAt(0, jacobian);
    const [ahead, behind, derivative] = [residualAt(1e-4), residualAt(-1e-4), times(jacobian, direction)];
    const errors = derivative.map((value, at) => value - (ahead[at] - behind[at]) / 2e-4);
    expect(largest(errors)).toBeLessThan(1e-7 * largest(derivative));
  });

  it("damp shear alone, and only in a solid that has lost more than a sixth of its area", () => {
    const force = (areaRatio, velocity) => {
      const share = 1 - 1 / Math.sqrt(areaRatio);
      const damping = crushViscosity(
        { solid, ball: { radius: 0.4 } },
        carried((x, y) => [share * x, share * y]),
      );
      return largest(forceOf([damping], velocity));
    };
    const shear = sample((x, y) => [y, 0, 0]);
    expect(force(0.84, shear)).toBe(0);
    expect(force(0.82, shear)).toBeGreaterThan(1);
    expect(force(0.82, rotation)).toBeLessThan(1e-9);
    expect(
      force(
        0.82,
        sample((x, y) => [x, y, 0]),
      ),
    ).toBeLessThan(1e-9);
  });
});
