/** |||(v, p)|||² = μ ‖∇v‖² + (‖p‖² + H² ‖∇p‖²)/μ. The weights keep the stability constant independent of μ. */
import { Assembler } from "../fem/assembler.ts";
import { CellValues } from "../fem/cellValues.ts";
import type { Space } from "../fem/space.ts";
import type { BlockPattern } from "../linalg/blockMatrix.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";

/** The scalar matrix of ∫ mass·u·w + stiffness·∇u·∇w over the fluid. */
function scalarMatrix(
  space: Space,
  pattern: BlockPattern,
  mass: number,
  stiffness: (cell: number) => number,
) {
  const entries = new Float64Array(pattern.rowStart[pattern.nodeCount]);
  const assembler = new Assembler({ pattern: { ...pattern, blockSize: 1 }, values: entries });
  const values = new CellValues(space, space.degree + 1);
  const local = new Float64Array(space.stride ** 2);
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!space.mesh.fluid[cell]) continue;
    values.moveTo(cell);
    const { size, shape, gradX, gradY, weight } = values;
    const factor = stiffness(cell);
    local.fill(0);
    for (let q = 0; q < values.pointCount; q++) {
      for (let i = q * size, at = 0; i < (q + 1) * size; i++) {
        for (let j = q * size; j < (q + 1) * size; j++) {
          const gradients = gradX[i] * gradX[j] + gradY[i] * gradY[j];
          local[at++] += weight[q] * (mass * shape[i] * shape[j] + factor * gradients);
        }
      }
    }
    assembler.locate(values.nodes, size);
    assembler.addBlocks(local);
  }
  return entries;
}

/** The map x ↦ N x for the Gram matrix N of the triple norm, with no boundary condition. */
export function tripleNormProduct(space: Space, pattern: BlockPattern, viscosity: number) {
  const { nodeCount, rowStart, columns } = pattern;
  const velocity = scalarMatrix(space, pattern, 0, () => viscosity);
  const pressure = scalarMatrix(
    space,
    pattern,
    1 / viscosity,
    (cell) => space.mesh.patchSize[cell] ** 2 / viscosity,
  );
  return (x: Float64Array, out: Float64Array): void => {
    for (let node = 0; node < nodeCount; node++) {
      let first = 0;
      let second = 0;
      let third = 0;
      for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++) {
        const at = COMPONENTS * columns[slot];
        first += velocity[slot] * x[at];
        second += velocity[slot] * x[at + 1];
        third += pressure[slot] * x[at + PRESSURE];
      }
      out[COMPONENTS * node] = first;
      out[COMPONENTS * node + 1] = second;
      out[COMPONENTS * node + PRESSURE] = third;
    }
  };
}
