/**
 * The solid's momentum balance on the new mesh, with J = det(I − ∇u*):
 *
 *   (Jρ ((v − v_old)/dt + (v − w)·∇v), φ) + (J F Σ(F) F*ᵀ, ∇φ),   F* = (I − ∇u*)⁻¹.
 *
 * The displacement is eliminated: the material moves dt (v − w) further than predicted, so
 * F = (I + dt ∇(v − w)) F*. For v = w the stress is the Cauchy stress J F Σ Fᵀ.
 */
import { Assembler } from "../../fem/assembler.ts";
import { CellValues } from "../../fem/cellValues.ts";
import { ofNodes } from "../../fem/coefficients.ts";
import { type Coefficient, dot, type Integral, scalarOf, vectorOf } from "../../fem/form.ts";
import type { Space } from "../../fem/space.ts";
import type { NonlinearTerm } from "../../fem/term.ts";
import type { BlockMatrix } from "../../linalg/blockMatrix.ts";
import { BLOCK, COMPONENTS } from "../../solution.ts";
import { convection, phi, v } from "../flowForms.ts";
import { deformationGradient, piolaStress } from "./material.ts";
import type { BallProblem } from "./problem.ts";
import type { Carried } from "./transfer.ts";

/** J at each point, and its mean over the cell. */
function volumeRatio(predicted: Float64Array): Coefficient {
  const [u, F] = [new Float64Array(6), new Float64Array(4)];
  return {
    role: "given",
    components: 2,
    hasGradient: false,
    sample(points, out, from, step) {
      let [area, undeformedArea] = [0, 0];
      for (let q = 0; q < points.pointCount; q++) {
        points.evaluate(predicted, 2, q, u);
        out[from + q] = deformationGradient(u, 2, F);
        area += points.weight[q];
        undeformedArea += points.weight[q] * out[from + q];
      }
      out.fill(undeformedArea / area, from + 3 * step, from + 4 * step);
    },
  };
}

export function solidInertia({ density }: BallProblem["solid"], carried: Carried, dt: number): Integral {
  const J = volumeRatio(carried.predicted);
  const old = vectorOf(ofNodes(2, carried.solid, COMPONENTS));
  const w = vectorOf(ofNodes(2, carried.mapVelocity));
  const change = v.minus(old).times(scalarOf(J).times(1 / dt));
  const transport = convection(v.minus(w)).times(scalarOf(J, 1));
  return { over: "solid", form: dot(change.plus(transport), phi).times(density) };
}

/** Multiplied out as a form, the stress would have hundreds of products, so it is written out by hand. */
export class SolidStress implements NonlinearTerm {
  /** The least det F that the last `linearise` met. The solid has folded unless it is positive. */
  leastVolume = Infinity;
  private readonly cell: CellValues;
  private readonly local = new Float64Array(16 * BLOCK);
  private readonly predicted = new Float64Array(6);
  private readonly F = new Float64Array(4);
  private readonly stress = new Float64Array(4);
  /** Per shape function: g = F*ᵀ∇φ, its gradient in the undeformed ball, and F g. */
  private readonly g = new Float64Array(8);
  private readonly Fg = new Float64Array(8);

  constructor(
    private readonly solid: BallProblem["solid"],
    space: Space,
    private readonly carried: Carried,
    private readonly dt: number,
  ) {
    this.cell = new CellValues(space, 2);
  }

  linearise(state: Float64Array, residual: Float64Array, jacobian?: BlockMatrix): void {
    const { cell, local } = this;
    const { space } = cell;
    const assembler = jacobian && new Assembler(jacobian);
    this.leastVolume = Infinity;
    for (let index = 0; index < space.mesh.cellCount; index++) {
      if (space.mesh.fluid[index]) continue;
      cell.moveTo(index);
      if (assembler) local.fill(0);
      for (let q = 0; q < cell.pointCount; q++) {
        const weight = cell.weight[q] * this.deformAt(q, state);
        this.addForces(weight, residual);
        if (assembler) this.addDerivative(weight);
      }
      assembler?.locate(cell.nodes, cell.size);
      assembler?.addBlocks(local);
    }
  }

  /** Sets g, F and the stress at a point, and returns J. */
  private deformAt(q: number, state: Float64Array): number {
    const { cell, F, g, dt } = this;
    const { nodes, size, gradX, gradY } = cell;
    const { mapVelocity, predicted } = this.carried;
    cell.evaluate(predicted, 2, q, this.predicted);
    const J = deformationGradient(this.predicted, 2, F);
    for (let i = 0, at = q * size; i < size; i++, at++) {
      g[2 * i] = F[0] * gradX[at] + F[2] * gradY[at];
      g[2 * i + 1] = F[1] * gradX[at] + F[3] * gradY[at];
    }
    for (let c = 0; c < 2; c++) {
      // Differences to the first node keep gradients on slivers accurate.
      const base = state[COMPONENTS * nodes[0] + c] - mapVelocity[2 * nodes[0] + c];
      for (let i = 1; i < size; i++) {
        const slip = dt * (state[COMPONENTS * nodes[i] + c] - mapVelocity[2 * nodes[i] + c] - base);
        F[2 * c] += slip * g[2 * i];
        F[2 * c + 1] += slip * g[2 * i + 1];
      }
    }
    piolaStress(F, this.solid, this.stress);
    this.leastVolume = Math.min(this.leastVolume, J > 0 ? F[0] * F[3] - F[1] * F[2] : 0);
    return J;
  }

  private addForces(weight: number, residual: Float64Array): void {
    const { F, g, stress } = this;
    const { nodes, size } = this.cell;
    for (let c = 0; c < 2; c++) {
      const alongX = F[2 * c] * stress[0] + F[2 * c + 1] * stress[2];
      const alongY = F[2 * c] * stress[1] + F[2 * c + 1] * stress[3];
      for (let i = 0; i < size; i++) {
        residual[COMPONENTS * nodes[i] + c] += weight * (alongX * g[2 * i] + alongY * g[2 * i + 1]);
      }
    }
  }

  /** The stress gives dt ((g_i·Σ g_j) I + λ Fg_i ⊗ Fg_j + μ Fg_j ⊗ Fg_i + μ (g_i·g_j) F Fᵀ). */
  private addDerivative(weight: number): void {
    const { F, g, Fg, stress, local, dt } = this;
    const { size } = this.cell;
    const lame = weight * dt * this.solid.lame;
    const shear = weight * dt * this.solid.shear;
    for (let i = 0; i < 2 * size; i += 2) {
      Fg[i] = F[0] * g[i] + F[1] * g[i + 1];
      Fg[i + 1] = F[2] * g[i] + F[3] * g[i + 1];
    }
    for (let i = 0, at = 0; i < size; i++) {
      const stressedX = weight * dt * (stress[0] * g[2 * i] + stress[1] * g[2 * i + 1]);
      const stressedY = weight * dt * (stress[2] * g[2 * i] + stress[3] * g[2 * i + 1]);
      for (let j = 0; j < size; j++, at += BLOCK) {
        const diagonal = stressedX * g[2 * j] + stressedY * g[2 * j + 1];
        const overlap = g[2 * i] * g[2 * j] + g[2 * i + 1] * g[2 * j + 1];
        for (let r = 0; r < 2; r++) {
          for (let c = 0; c < 2; c++) {
            const stretch = F[2 * r] * F[2 * c] + F[2 * r + 1] * F[2 * c + 1];
            local[at + COMPONENTS * r + c] +=
              (r === c ? diagonal : 0) +
              lame * Fg[2 * i + r] * Fg[2 * j + c] +
              shear * (Fg[2 * j + r] * Fg[2 * i + c] + overlap * stretch);
          }
        }
      }
    }
  }
}
