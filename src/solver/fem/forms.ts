/** Integrals over the fluid whose integrand depends on the cell's shape alone, and loads. */
import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import { COMPONENTS, type VectorFunction } from "../solution.ts";
import { Assembler } from "./assembler.ts";
import { CellValues } from "./cellValues.ts";
import { CongruenceCache } from "./congruenceCache.ts";
import type { Portion } from "./repeatedRows.ts";
import { congruenceOf, type Space } from "./space.ts";

/** A shape function at a point. */
interface Shape {
  value: number;
  dx: number;
  dy: number;
}

/** Writes the integrand's block into `out`, row by row: rows belong to `test`, columns to `trial`. */
export type BilinearForm = (test: Shape, trial: Shape, out: Float64Array) => void;

function integrate(values: CellValues, form: BilinearForm, block: Float64Array, local: Float64Array): void {
  const { size, shape, gradX, gradY, weight } = values;
  const test = { value: 0.5, dx: 0.5, dy: 0.5 };
  const trial = { value: 0.5, dx: 0.5, dy: 0.5 };
  local.fill(0);
  for (let q = 0; q < values.pointCount; q++) {
    for (let i = q * size, at = 0; i < (q + 1) * size; i++) {
      test.value = shape[i];
      test.dx = gradX[i];
      test.dy = gradY[i];
      for (let j = q * size; j < (q + 1) * size; j++) {
        trial.value = shape[j];
        trial.dx = gradX[j];
        trial.dy = gradY[j];
        form(test, trial, block);
        for (let k = 0; k < block.length; k++) local[at++] += weight[q] * block[k];
      }
    }
  }
}

/** Adds the form over the fluid cells, or those of a portion. Congruent cells share one element matrix. */
export function addBilinearForm(
  matrix: BlockMatrix,
  space: Space,
  form: BilinearForm,
  portion?: Portion,
): void {
  const assembler = new Assembler(matrix);
  const values = new CellValues(space, space.degree + 1);
  const block = new Float64Array(matrix.pattern.blockSize ** 2);
  const scratch = new Float64Array(space.stride ** 2 * block.length);
  const congruent = new CongruenceCache<Float64Array>();
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!space.mesh.fluid[cell] || portion?.cells[cell] === 0) continue;
    values.moveTo(cell);
    const key = congruenceOf(space, cell);
    let local = congruent.get(key);
    if (!local) {
      local = congruent.hasRoomFor(key) ? congruent.set(key, scratch.slice()) : scratch;
      integrate(values, form, block, local);
    }
    assembler.locate(values.nodes, values.size);
    assembler.addBlocks(local);
  }
}

/** Adds (f, φ) to the momentum rows. */
export function addLoad(rhs: Float64Array, space: Space, load: VectorFunction): void {
  const values = new CellValues(space);
  const force = new Float64Array(2);
  const weighted = new Float64Array(2 * (space.degree + 3) ** 2);
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!space.mesh.fluid[cell]) continue;
    values.moveTo(cell);
    const { nodes, size, shape, weight, pointCount } = values;
    for (let q = 0; q < pointCount; q++) {
      load(values.x(q), values.y(q), force);
      weighted[2 * q] = weight[q] * force[0];
      weighted[2 * q + 1] = weight[q] * force[1];
    }
    for (let i = 0; i < size; i++) {
      let x = 0;
      let y = 0;
      for (let q = 0, at = i; q < pointCount; q++, at += size) {
        x += weighted[2 * q] * shape[at];
        y += weighted[2 * q + 1] * shape[at];
      }
      rhs[COMPONENTS * nodes[i]] += x;
      rhs[COMPONENTS * nodes[i] + 1] += y;
    }
  }
}
