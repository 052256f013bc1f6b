/**
 * The convection term ρ (((v − w)·∇) v, φ), where w is the velocity of a moving map, or zero. Its derivative
 * in the direction u is ρ (((v − w)·∇) u + (u·∇) v, φ).
 */
import { Assembler } from "../fem/assembler.ts";
import { CellValues } from "../fem/cellValues.ts";
import type { Space } from "../fem/space.ts";
import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import { BLOCK, COMPONENTS } from "../solution.ts";

interface Convection {
  density: number;
  /** x and y of w at each node. The derivative takes it as given. */
  mapVelocity?: Float64Array;
}

/**
 * Adds the term on the present cell to the global `residual`, and its derivative to `local`, which is laid
 * out for `Assembler.addBlocks`. `state` holds v_x, v_y and p at each node.
 */
export function addCellConvection(
  cell: CellValues,
  { density, mapVelocity }: Convection,
  state: Float64Array,
  residual: Float64Array,
  local?: Float64Array,
): void {
  const { nodes, size, shape, gradX, gradY, weight } = cell;
  for (let q = 0, first = 0; q < cell.pointCount; q++, first += size) {
    let carryX = 0;
    let carryY = 0;
    let xByX = 0;
    let xByY = 0;
    let yByX = 0;
    let yByY = 0;
    for (let i = 0; i < size; i++) {
      const vx = state[COMPONENTS * nodes[i]];
      const vy = state[COMPONENTS * nodes[i] + 1];
      carryX += shape[first + i] * (mapVelocity ? vx - mapVelocity[2 * nodes[i]] : vx);
      carryY += shape[first + i] * (mapVelocity ? vy - mapVelocity[2 * nodes[i] + 1] : vy);
      xByX += gradX[first + i] * vx;
      xByY += gradY[first + i] * vx;
      yByX += gradX[first + i] * vy;
      yByY += gradY[first + i] * vy;
    }
    const mass = density * weight[q];
    const forceX = mass * (carryX * xByX + carryY * xByY);
    const forceY = mass * (carryX * yByX + carryY * yByY);
    for (let i = 0; i < size; i++) {
      residual[COMPONENTS * nodes[i]] += forceX * shape[first + i];
      residual[COMPONENTS * nodes[i] + 1] += forceY * shape[first + i];
    }
    for (let j = 0; local && j < size; j++) {
      const trial = mass * shape[first + j];
      const carried = mass * (carryX * gradX[first + j] + carryY * gradY[first + j]);
      for (let i = 0, at = j * BLOCK; i < size; i++, at += size * BLOCK) {
        const test = shape[first + i];
        local[at] += test * (carried + trial * xByX);
        local[at + 1] += test * trial * xByY;
        local[at + COMPONENTS] += test * trial * yByX;
        local[at + COMPONENTS + 1] += test * (carried + trial * yByY);
      }
    }
  }
}

/** Adds the term over all fluid cells to `residual`, and its derivative to `jacobian` if there is one. */
type AddConvection = (
  convection: Convection,
  state: Float64Array,
  residual: Float64Array,
  jacobian?: BlockMatrix,
) => void;

export function convectionOn(space: Space): AddConvection {
  // On rectangles the integrand has degree 3r in each direction.
  const values = new CellValues(space, Math.ceil((3 * space.degree + 1) / 2));
  const local = new Float64Array(space.stride ** 2 * BLOCK);
  return (convection, state, residual, jacobian) => {
    const assembler = jacobian && new Assembler(jacobian);
    for (let cell = 0; cell < space.mesh.cellCount; cell++) {
      if (!space.mesh.fluid[cell]) continue;
      values.moveTo(cell);
      addCellConvection(values, convection, state, residual, assembler && local.fill(0));
      assembler?.locate(values.nodes, values.size);
      assembler?.addBlocks(local);
    }
  };
}
