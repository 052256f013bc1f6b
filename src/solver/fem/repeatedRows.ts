/**
 * Away from the curve, a grid of patches has only a few different matrix rows: a node's row depends on its place in a
 * patch and on the shapes of the patches around it. So a few model patches are assembled, and their rows copied.
 */
import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import type { Mesh, PatchGrid } from "../mesh/mesh.ts";
import type { Space } from "./space.ts";
import type { MatrixTerm } from "./term.ts";

/** The kinds of patch are 0 outside the grid, this one, and then the shapes of uncut patches. */
const IRREGULAR = 1;
/** Graded grids have more shapes than this, and few equal rows. */
const MOST_KINDS = 16;

/** The kind of each patch, in a grid with a rim of zeros all round. */
function patchKinds(mesh: Mesh, columns: number, rows: number): Uint8Array {
  const { patch, congruence, fluid, anisotropic } = mesh;
  const kinds = new Uint8Array((columns + 2) * (rows + 2));
  const shapes: number[] = [];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const first = cell;
    let isRegular = true;
    for (; ; cell++) {
      if (!fluid[cell] || anisotropic[cell] !== anisotropic[first] || congruence[cell] < 0) isRegular = false;
      if (cell + 1 === mesh.cellCount || patch[cell + 1] !== patch[first]) break;
    }
    // Two opposite quarters fix the other two.
    const shape = 2 * (congruence[first] * mesh.vertexCount + congruence[cell]) + anisotropic[first];
    if (isRegular && !shapes.includes(shape) && shapes.length < MOST_KINDS - 2) shapes.push(shape);
    kinds[withRim(patch[first], columns)] = isRegular ? IRREGULAR + 1 + shapes.indexOf(shape) : IRREGULAR;
  }
  return kinds;
}

const withRim = (patch: number, columns: number) => patch + 2 * Math.floor(patch / columns) + columns + 3;

/** Per node, the first node with the same regular patches around it. Their patches get a 1 in `isModel`. */
function findModels({ xs, ys }: PatchGrid, kinds: Uint8Array, isModel: Uint8Array): Int32Array {
  const width = (xs.length + 3) / 2;
  const models = new Int32Array(xs.length * ys.length);
  const firstWith = new Map<number, number>();
  for (let j = 0, node = 0; j < ys.length; j++) {
    const below = ((j + 1) >> 1) * width;
    const above = ((j + 2) >> 1) * width;
    for (let i = 0; i < xs.length; i++, node++) {
      const left = (i + 1) >> 1;
      const right = (i + 2) >> 1;
      const lower = kinds[below + left] * MOST_KINDS + kinds[below + right];
      const upper = kinds[above + left] * MOST_KINDS + kinds[above + right];
      const key = 4 * (lower * MOST_KINDS * MOST_KINDS + upper) + 2 * (j & 1) + (i & 1);
      models[node] = firstWith.get(key) ?? node;
      if (models[node] !== node) continue;
      firstWith.set(key, node);
      isModel[below + left] = isModel[below + right] = isModel[above + left] = isModel[above + right] = 1;
    }
  }
  return models;
}

function copyRows({ pattern: { rowStart, blockSize }, values }: BlockMatrix, models: Int32Array): void {
  const block = blockSize * blockSize;
  for (let node = 0; node < models.length; node++) {
    const model = models[node];
    if (model !== node)
      values.copyWithin(block * rowStart[node], block * rowStart[model], block * rowStart[model + 1]);
  }
}

/** The cells of the model patches, and those of the irregular ones. */
function cellsToIntegrate(
  { cellCount, patch }: Mesh,
  columns: number,
  kinds: Uint8Array,
  isModel: Uint8Array,
) {
  const [model, irregular] = [new Uint8Array(cellCount), new Uint8Array(cellCount)];
  for (let cell = 0; cell < cellCount; cell++) {
    const at = withRim(patch[cell], columns);
    if (kinds[at] === IRREGULAR) irregular[cell] = 1;
    else model[cell] = isModel[at];
  }
  return { model, irregular };
}

/**
 * Overwrites the matrix with the sum of the terms. Rows are copied at degree 1, which alone numbers its nodes alike in
 * every patch, and only if no jump reaches from one patch into the next.
 */
export function assembleMatrix(matrix: BlockMatrix, { mesh, degree }: Space, terms: MatrixTerm[]): void {
  matrix.values.fill(0);
  if (!mesh.grid || degree > 1 || matrix.pattern.pressureOnly)
    return terms.forEach((term) => term.addTo(matrix));
  const columns = (mesh.grid.xs.length - 1) / 2;
  const kinds = patchKinds(mesh, columns, (mesh.grid.ys.length - 1) / 2);
  const isModel = new Uint8Array(kinds.length);
  const models = findModels(mesh.grid, kinds, isModel);
  const { model, irregular } = cellsToIntegrate(mesh, columns, kinds, isModel);
  for (const term of terms) if (term.repeats) term.addTo(matrix, model);
  copyRows(matrix, models);
  for (const term of terms) term.addTo(matrix, term.repeats ? irregular : undefined);
}
