/**
 * Forms are integrated on 16 cells at once, in WebAssembly. Its memory is cut into rows, each with one number per cell:
 * lane l of row r is `numbers[LANES·r + l]`. It is scratch, and holds nothing from one integral to the next.
 */
import { instantiate, PAGE_BYTES } from "../wasm/instantiate.ts";

export const LANES = 16;
const PAGES = 128;
/** No rule has more points. */
const MOST_POINTS = 64;

/** wasm/assemblyScript/lanes.ts says what they do. */
interface LaneKernels {
  contract(
    out: number,
    start: number,
    startStep: number,
    a: number,
    aRow: number,
    aDepth: number,
    b: number,
    bRow: number,
    bColumn: number,
    bDepth: number,
    rows: number,
    columns: number,
    depth: number,
  ): void;
  addProduct(out: number, start: number, scale: number, a: number, b: number, c: number, count: number): void;
  invertJacobians(jacobian: number, rule: number, weights: number, count: number): void;
}

/** A row for each point that is all zeros, and one that is all ones. */
export const ZEROS = 0;
export const ONES = MOST_POINTS;

let scratch: { kernels: LaneKernels; numbers: Float64Array } | undefined;

function createScratch() {
  const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  const numbers = new Float64Array(memory.buffer).fill(1, LANES * ONES, LANES * (ONES + MOST_POINTS));
  return { kernels: instantiate<LaneKernels>(memory), numbers };
}

/** Hands out the rows. A new one takes them all back, so use one at a time. */
export class Lanes {
  readonly kernels: LaneKernels;
  readonly numbers: Float64Array;
  private used = 2 * MOST_POINTS;

  constructor() {
    scratch ??= createScratch();
    this.kernels = scratch.kernels;
    this.numbers = scratch.numbers;
  }

  /** The first of `count` rows. */
  reserve(count: number): number {
    this.used += count;
    if (8 * LANES * this.used > PAGES * PAGE_BYTES) throw new Error("A form has too many coefficients.");
    return this.used - count;
  }

  /** Rows that have each value in all lanes. */
  spread(values: ArrayLike<number>): number {
    const { numbers } = this;
    const first = this.reserve(values.length);
    for (let k = 0, at = LANES * first; k < values.length; k++)
      for (let lane = 0; lane < LANES; lane++) numbers[at++] = values[k];
    return first;
  }
}
