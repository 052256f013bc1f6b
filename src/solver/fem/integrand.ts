/** A form on a batch, sorted by test function for a residual, and by trial function too for its derivative. */
import type { CellBatch, LaneBasis } from "./cellBatch.ts";
import type { Factor, Scalar } from "./form.ts";
import { ONES, ZEROS } from "./lanes.ts";
import type { Numbering } from "./numbering.ts";
import { Sampling } from "./sampling.ts";

/** One component of a field. */
interface Component {
  basis: LaneBasis;
  /** Its place in a node's block. */
  entry: number;
}

/** What multiplies the test function's value (0), ∂x (1) or ∂y (2), and likewise the trial function's. */
interface Weight {
  tested: number;
  varied: number;
  /** Each is a number times the values in some rows. */
  products: { scale: number; rows: number[] }[];
}

/** The integrals for one test component, and in a derivative one trial component. */
export interface Block {
  test: Component;
  trial?: Component;
  weights: Weight[];
  /** Test function i and trial function j have the row `out` + i·(trial functions) + j. */
  out: number;
}

export class Integrand {
  readonly blocks: Block[] = [];
  readonly sampling: Sampling;
  private readonly components: Component[] = [];
  /** Rows for a weight at each point, for a part of one product, and for the weighted trial functions. */
  private readonly weight: number;
  private readonly partial: number;
  private readonly weighted: number;

  constructor(
    form: Scalar,
    wanted: "residual" | "derivative",
    private readonly numbering: Numbering,
    private readonly batch: CellBatch,
  ) {
    const { lanes, pointCount, basis } = batch;
    this.sampling = new Sampling(numbering, batch);
    this.weight = lanes.reserve(pointCount);
    this.partial = lanes.reserve(pointCount);
    this.weighted = lanes.reserve(pointCount * basis.size);
    for (const { scale, factors } of form.products) {
      const [tested, ...more] = factors.filter(({ source }) => source.role === "test");
      if (!tested || more.length > 0) throw new Error("Each product of a form needs one test function.");
      const others = factors.filter((factor) => factor !== tested);
      if (wanted === "residual") this.addProduct(tested, undefined, scale, others);
      others.forEach((varied, k) => {
        if (wanted === "derivative" && varied.source.role === "unknown")
          this.addProduct(tested, varied, scale, others.toSpliced(k, 1));
      });
    }
    for (const { weights } of this.blocks) weights.sort((a, b) => a.tested - b.tested);
  }

  /** Fills the block's rows for the cells of the batch, once they are sampled. */
  integrate({ test, trial, weights, out }: Block): void {
    const { weight, weighted } = this;
    const { pointCount, lanes } = this.batch;
    const { contract } = lanes.kernels;
    const { size, tables } = test.basis;
    const columns = trial?.basis.size ?? 1;
    for (let k = 0, sum = ZEROS; k < weights.length; k++) {
      const { tested, varied } = weights[k];
      this.evaluate(weights[k]);
      if (trial) {
        const start = k > 0 && weights[k - 1].tested === tested ? weighted : ZEROS;
        contract(
          weighted,
          start,
          start && 1,
          weight,
          1,
          0,
          trial.basis.tables[varied],
          columns,
          1,
          0,
          pointCount,
          columns,
          1,
        );
        if (k + 1 < weights.length && weights[k + 1].tested === tested) continue;
      }
      contract(
        out,
        sum,
        sum && 1,
        tables[tested],
        1,
        size,
        trial ? weighted : weight,
        0,
        1,
        columns,
        size,
        columns,
        pointCount,
      );
      sum = out;
    }
  }

  private evaluate({ products }: Weight): void {
    const { weight, partial } = this;
    const { pointCount, lanes } = this.batch;
    const { addProduct } = lanes.kernels;
    for (let k = 0; k < products.length; k++) {
      const { scale, rows } = products[k];
      let first = rows[0];
      let at = 1;
      for (; at + 2 < rows.length; at += 2, first = partial)
        addProduct(partial, ZEROS, 1, first, rows[at], rows[at + 1], pointCount);
      addProduct(weight, k === 0 ? ZEROS : weight, scale, first, rows[at], rows[at + 1], pointCount);
    }
  }

  private addProduct(tested: Factor, varied: Factor | undefined, scale: number, factors: Factor[]): void {
    const test = this.componentOf(tested);
    const trial = varied && this.componentOf(varied);
    let block = this.blocks.find((found) => found.test === test && found.trial === trial);
    if (!block) {
      const out = this.batch.lanes.reserve(test.basis.size * (trial?.basis.size ?? 1));
      this.blocks.push((block = { test, trial, weights: [], out }));
    }
    const blank: Weight = { tested: tested.derivative, varied: varied?.derivative ?? 0, products: [] };
    let weight = block.weights.find(
      (found) => found.tested === blank.tested && found.varied === blank.varied,
    );
    if (!weight) block.weights.push((weight = blank));
    // The kernel takes three factors, and then two more at a time.
    const rows = [this.batch.weights, ...factors.map((factor) => this.sampling.rowOf(factor))].sort(
      (a, b) => a - b,
    );
    while (rows.length < 3 || rows.length % 2 === 0) rows.push(ONES);
    const twin = weight.products.find(
      (other) => other.rows.length === rows.length && other.rows.every((row, k) => row === rows[k]),
    );
    if (twin) twin.scale += scale;
    else weight.products.push({ scale, rows });
  }

  private componentOf({ source, component, derivative }: Factor): Component {
    const field = this.numbering.fields[source.role === "given" ? "" : source.field];
    const entry = field.first + component;
    const found = (this.components[entry] ??= { basis: this.batch.basisOf(field), entry });
    if (derivative > 0) found.basis.hasGradient = true;
    return found;
  }
}
