import type { BlockMatrix } from "../linalg/blockMatrix.ts";

/** Two cubic quadrilaterals beside an edge have 28 nodes. */
const MOST_NODES = 32;

/** Adds local matrices to a global one: `locate` a few nodes, then add what couples them. */
export class Assembler {
  private count = 0;
  private readonly slots = new Int32Array(MOST_NODES * MOST_NODES);
  private readonly ascending = new Int32Array(MOST_NODES);

  constructor(readonly matrix: BlockMatrix) {}

  /** Finds the blocks between `count` distinct nodes, walking each row once. */
  locate(nodes: Int32Array, count: number, offset = 0): void {
    const { rowStart, columns } = this.matrix.pattern;
    const { slots, ascending } = this;
    this.count = count;
    for (let i = 0; i < count; i++) {
      let place = i;
      for (; place > 0 && nodes[offset + ascending[place - 1]] > nodes[offset + i]; place--) {
        ascending[place] = ascending[place - 1];
      }
      ascending[place] = i;
    }
    for (let i = 0; i < count; i++) {
      let slot = rowStart[nodes[offset + i]];
      for (let k = 0; k < count; k++) {
        const j = ascending[k];
        const column = nodes[offset + j];
        while (columns[slot] < column) slot++;
        slots[i * count + j] = slot++;
      }
    }
  }

  /** Entry (r, c) of the block between local nodes i and j is local[((i·count + j)·b + r)·b + c]. */
  addBlocks(local: Float64Array): void {
    const { values, pattern } = this.matrix;
    const { slots } = this;
    const block = pattern.blockSize * pattern.blockSize;
    const pairs = this.count * this.count;
    for (let pair = 0, from = 0; pair < pairs; pair++) {
      let to = slots[pair] * block;
      const end = to + block;
      // Three at a time suits the usual 3 × 3 blocks.
      for (; to + 2 < end; to += 3, from += 3) {
        values[to] += local[from];
        values[to + 1] += local[from + 1];
        values[to + 2] += local[from + 2];
      }
      for (; to < end; to++) values[to] += local[from++];
    }
  }

  /** Adds factor·local[from + step·(i·count + j)] to one entry (r·b + c) of the block between local nodes i and j. */
  addToEntry(local: Float64Array, from: number, entry: number, factor: number, step = 1): void {
    const { values, pattern } = this.matrix;
    const { slots } = this;
    const block = pattern.blockSize * pattern.blockSize;
    const pairs = this.count * this.count;
    for (let pair = 0; pair < pairs; pair++, from += step)
      values[slots[pair] * block + entry] += factor * local[from];
  }

  /** The same for a matrix whose rows and columns belong to some of the local nodes. */
  addToEntryOf(
    rows: Int32Array,
    rowCount: number,
    columns: Int32Array,
    columnCount: number,
    local: Float64Array,
    from: number,
    entry: number,
    step: number,
  ): void {
    const { values, pattern } = this.matrix;
    const block = pattern.blockSize * pattern.blockSize;
    for (let i = 0; i < rowCount; i++) {
      const first = rows[i] * this.count;
      for (let j = 0; j < columnCount; j++, from += step)
        values[this.slots[first + columns[j]] * block + entry] += local[from];
    }
  }
}
