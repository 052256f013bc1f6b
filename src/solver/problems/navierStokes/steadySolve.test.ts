import { describe, expect, it } from "vitest";
import { errorNorms } from "../../analysis/errors.ts";
import { couplingPattern } from "../../fem/pattern.ts";
import { lagrangeSpace } from "../../fem/space.ts";
import { multiply } from "../../linalg/blockMatrix.ts";
import { patchMesh, uniformLines } from "../../mesh/patchMesh.ts";
import { wallOf } from "../../mesh/walls.ts";
import { finish } from "../../task.ts";
import { noSlip } from "../steadyFlow.ts";
import { convectionOn } from "../convection.ts";
import { solveNavierStokes } from "./steadySolve.ts";

const SETTINGS = { stab: "S", gamma: 0.01, gamma0: 0.01, jumps: "patch", cipWeight: "ht" };

function square(patches, levelSet = undefined) {
  const lines = uniformLines(-1, 1, patches);
  return patchMesh({ xs: lines, ys: lines }, levelSet);
}

function solve(mesh, degree, density, velocity) {
  const problem = {
    mesh,
    density,
    viscosity: 1,
    reynolds: density,
    firstGuess: noSlip,
    boundaryVelocity: (edge) => (wallOf(mesh, edge) === "right" ? undefined : velocity),
  };
  return finish(solveNavierStokes(lagrangeSpace(mesh, degree), problem, SETTINGS, {})).solution;
}

describe("convection", () => {
  it("has the derivative that it claims, on cut cells and with a moving map", () => {
    const space = lagrangeSpace(
      square(4, (x, y) => x * x + y * y - 0.3),
      2,
    );
    const wave = (size, rate) =>
      Float64Array.from({ length: size * space.nodeCount }, (_, i) => Math.sin(rate * i));
    const [state, direction] = [wave(3, 1), wave(3, 2.3)];
    const convection = { density: 7, mapVelocity: wave(2, 0.7) };
    const pattern = couplingPattern(space, 3, false);
    const jacobian = { pattern, values: new Float64Array(9 * pattern.columns.length) };
    const residualAt = (t, matrix = undefined) => {
      const residual = new Float64Array(state.length);
      convectionOn(space)(
        convection,
        state.map((value, i) => value + t * direction[i]),
        residual,
        matrix,
      );
      return residual;
    };
    const derivative = residualAt(0, jacobian);
    multiply(jacobian, direction, derivative);
    // The term is quadratic, so the central difference is exact.
    const [ahead, behind] = [residualAt(1), residualAt(-1)];
    expect(
      Math.max(...derivative.map((value, i) => Math.abs((ahead[i] - behind[i]) / 2 - value))),
    ).toBeLessThan(1e-11);
  });
});

describe("steady Navier-Stokes", () => {
  // Flow between porous plates: v = (exp(ρy)/exp(ρ), 1) and p = 0, in which convection balances diffusion.
  const density = 3;
  const exact = (_x, y, out) => {
    const along = Math.exp(density * (y - 1));
    out.set([along, 1, 0, 0, density * along, 0, 0, 0, 0].slice(0, out.length));
  };

  it.each([1, 2])("converges with the order of degree %i", (degree) => {
    const [coarse, fine] = [4, 8].map((patches) =>
      errorNorms(solve(square(patches), degree, density, exact), exact),
    );
    expect(Math.log2(coarse.velocityH1 / fine.velocityH1)).toBeCloseTo(degree, 0);
    expect(Math.log2(coarse.velocityL2 / fine.velocityL2)).toBeCloseTo(degree + 1, 0);
  });

  it("says how far continuation got when there is no way to a solution", () => {
    const jet = (x, y, out) => out.set([x === -1 ? Math.exp(-30 * y * y) : 0, 0]);
    const mesh = square(4, (x, y) => x * x + (y - 0.1) ** 2 - 0.1);
    expect(() => solve(mesh, 1, 1e6, jet)).toThrow(/no steady flow at Reynolds number 1000000.*stalls at/);
  });
});
