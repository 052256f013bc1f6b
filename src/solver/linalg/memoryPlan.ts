import { PAGE_BYTES } from "../wasm/instantiate.ts";
import type { BlockPattern } from "./blockMatrix.ts";
import type { FrontTree } from "./frontTree.ts";

/** Tile columns that are eliminated together. */
export const PANEL_STRIPS = 8;
/** Room for the header that tells the kernels where the regions are. */
const HEADER_BYTES = 128;
/** Reusing subtrees can double the memory, so only symmetric systems up to this size do it. */
const MAX_BYTES_FOR_REUSE = 100e6;
/** Smaller shares of the unknowns are eliminated again rather than kept. */
const MIN_KEPT_SHARE = 1 / 100;

/** Rows are stored in strips of four (assemblyScript/storage.ts). */
export const stripsFor = (rows: number) => (rows + 3) >> 2;
const triangleBytes = (strips: number) => 64 * strips * (strips + 1);

/** The records that assemblyScript/storage.ts reads as `Front`, and the room that they need. */
function placeFronts({ count, parent, pivots, boundary }: FrontTree, sides: number) {
  const records = new Uint32Array(7 * count);
  const stackStart = new Float64Array(count);
  const stackEnd = new Float64Array(count);
  const room = { factors: 0, stack: 0, strips: 0, pivotStrips: 0 };
  // A front is summed while its descendants are eliminated, so it lies on the stack right after its parent.
  for (let f = count - 1; f >= 0; f--) {
    const strips = stripsFor(pivots[f]) + stripsFor(boundary[f]);
    stackStart[f] = parent[f] < 0 ? 0 : stackEnd[parent[f]];
    stackEnd[f] = stackStart[f] + sides * triangleBytes(strips);
    room.stack = Math.max(room.stack, stackEnd[f]);
    room.strips = Math.max(room.strips, strips);
    room.pivotStrips = Math.max(room.pivotStrips, stripsFor(pivots[f]));
  }
  for (let f = 0, firstRow = 0; f < count; f++) {
    const sideBytes = triangleBytes(stripsFor(pivots[f])) + 32 * stripsFor(boundary[f]) * pivots[f];
    records.set([pivots[f], boundary[f], firstRow, parent[f], room.factors, sideBytes, stackStart[f]], 7 * f);
    firstRow += pivots[f] + boundary[f];
    room.factors += 32 * stripsFor(pivots[f]) + sides * sideBytes;
  }
  return { records, room };
}

/** Per front, the address at which its Schur complement can be kept, or 0. */
function placeKeptFronts(
  { count, parent, pivots, boundary }: FrontTree,
  minUnknowns: number,
  reserve: (bytes: number) => number,
) {
  const keptAt = new Uint32Array(count);
  const unknowns = pivots.slice();
  for (let f = 0; f < count; f++) {
    if (unknowns[f] >= minUnknowns) keptAt[f] = reserve(triangleBytes(stripsFor(boundary[f])));
    if (parent[f] >= 0) unknowns[parent[f]] += unknowns[f];
  }
  return keptAt;
}

/** Lays out the one block of memory of a solver. `sides` is 1 for LDLᵀ and 2 for LU. */
export function planMemory(pattern: BlockPattern, tree: FrontTree, sides: number) {
  const { nodeCount, blockSize } = pattern;
  const unknowns = nodeCount * blockSize;
  const slots = pattern.rowStart[nodeCount];
  const { records, room } = placeFronts(tree, sides);
  let end = HEADER_BYTES;
  const reserve = (bytes: number) => {
    const start = end;
    end += Math.ceil(bytes / 64) * 64;
    return start;
  };
  // The kernels read these in this order.
  const bound = {
    rowStart: reserve(4 * (nodeCount + 1)),
    columns: reserve(4 * slots),
    /** For LU: the slot of each block's transpose. */
    mirrorSlots: reserve(4 * slots * (sides - 1)),
    values: reserve(8 * slots * blockSize ** 2),
    fronts: reserve(records.byteLength),
    frontRows: reserve(tree.rows.byteLength),
    factors: reserve(room.factors),
    stack: reserve(room.stack),
    rowOffsets: reserve(4 * unknowns),
    inverseDiagonal: reserve(8 * unknowns),
    /** A number for each row of one front. */
    frontScratch: reserve(32 * (room.strips + 1)),
    panel: reserve(256 * room.pivotStrips * PANEL_STRIPS * sides),
  };
  const header = Uint32Array.of(nodeCount, blockSize, tree.count, sides, ...Object.values(bound));
  const reusesSubtrees = sides === 1 && end <= MAX_BYTES_FOR_REUSE;
  const regions = {
    ...bound,
    rhs: reserve(8 * unknowns),
    solution: reserve(8 * unknowns),
    residual: reserve(8 * unknowns),
    nodeStates: reserve(nodeCount),
    previousValues: reserve(reusesSubtrees ? 8 * slots * blockSize ** 2 : 0),
  };
  const keptAt = placeKeptFronts(tree, reusesSubtrees ? MIN_KEPT_SHARE * unknowns : Infinity, reserve);
  const pages = Math.ceil(end / PAGE_BYTES);
  const sizes = { nodeCount, blockSize, sides, stackBytes: room.stack, pages, bytes: pages * PAGE_BYTES };
  return { header, regions, records, reusesSubtrees, keptAt, ...sizes };
}

export type MemoryPlan = ReturnType<typeof planMemory>;
