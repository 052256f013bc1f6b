/**
 * A St Venant-Kirchhoff solid that is compressed enough has a negative shear stiffness G, and the paper's
 * ball gets there. Its equations are then ill-posed: a shear wave with wave number k grows at the rate
 * k √(−G/ρ), the faster the finer the mesh. Where G < 0, and only there, we add the stress 2η dev D(v) with
 * η = −Gτ. This bounds the rate by 1/τ, and τ is the time that a shear wave needs to cross the radius.
 */
import { Assembler } from "../../fem/assembler.ts";
import { CellValues } from "../../fem/cellValues.ts";
import type { BlockMatrix } from "../../linalg/blockMatrix.ts";
import { BLOCK, COMPONENTS } from "../../solution.ts";
import { deformationGradient, shearStiffness } from "./material.ts";
import type { BallProblem } from "./problem.ts";
import type { Carried } from "./transfer.ts";

function addDeviatoricStress(cell: CellValues, q: number, viscosity: number, local: Float64Array): void {
  const { size, gradX, gradY } = cell;
  const weight = viscosity * cell.weight[q];
  for (let i = q * size, at = 0; i < (q + 1) * size; i++) {
    for (let j = q * size; j < (q + 1) * size; j++, at += BLOCK) {
      const along = weight * (gradX[i] * gradX[j] + gradY[i] * gradY[j]);
      const across = weight * (gradY[i] * gradX[j] - gradX[i] * gradY[j]);
      local[at] += along;
      local[at + 1] += across;
      local[at + COMPONENTS] -= across;
      local[at + COMPONENTS + 1] += along;
    }
  }
}

export function addCrushViscosity(
  matrix: BlockMatrix,
  { solid, ball }: BallProblem,
  { space, predicted }: Carried,
): void {
  const tau = ball.radius * Math.sqrt(solid.density / solid.shear);
  const cell = new CellValues(space, 2);
  const assembler = new Assembler(matrix);
  const [u, F, local] = [6, 4, 16 * BLOCK].map((length) => new Float64Array(length));
  for (let index = 0; index < space.mesh.cellCount; index++) {
    if (space.mesh.fluid[index]) continue;
    cell.moveTo(index);
    let crushed = false;
    for (let q = 0; q < cell.pointCount; q++) {
      cell.evaluate(predicted, 2, q, u);
      deformationGradient(u, 2, F);
      const stiffness = shearStiffness(F, solid);
      if (stiffness >= 0) continue;
      addDeviatoricStress(cell, q, -stiffness * tau, local);
      crushed = true;
    }
    if (!crushed) continue;
    assembler.locate(cell.nodes, cell.size);
    assembler.addBlocks(local);
    local.fill(0);
  }
}
