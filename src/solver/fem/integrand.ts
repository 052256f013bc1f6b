/** A form, sorted for evaluation: by test function for the residual, and by trial function too for the derivative. */
import { sampleNodal } from "./coefficients.ts";
import { FieldBasis } from "./fieldBasis.ts";
import type { Coefficient, Factor, Product, Scalar } from "./form.ts";
import type { Numbering } from "./numbering.ts";
import type { PointValues } from "./pointValues.ts";

/** One component of a field. */
export interface Component {
  basis: FieldBasis;
  /** Its place in a node's block. */
  entry: number;
}

/** A sum of products of sampled values. The factors of product k are those up to rows[ends[k] − 1]. */
export interface Weight {
  scales: number[];
  ends: number[];
  rows: number[];
}

/** What multiplies the value, ∂x and ∂y of a shape function. */
type ByDerivative<Value> = [Value?, Value?, Value?];

export interface ResidualRow {
  test: Component;
  weights: ByDerivative<Weight>;
}

export interface DerivativeBlock {
  test: Component;
  trial: Component;
  /** By the test function's derivative, then by the trial function's. */
  weights: ByDerivative<ByDerivative<Weight>>;
}

export class Integrand {
  readonly rows: ResidualRow[] = [];
  readonly blocks: DerivativeBlock[] = [];
  /** Whether its derivative depends on the cell's shape alone. */
  readonly isConstant: boolean;
  private readonly bases = new Map<string, FieldBasis>();
  private readonly followers: FieldBasis[];
  private readonly components: Component[] = [];
  /** What is sampled, and where its values start in `samples`. */
  private readonly unknowns: { component: Component; from: number }[] = [];
  private readonly given: { coefficient: Coefficient; from: number }[] = [];
  private sampled = 0;
  private readonly samples: Float64Array;

  constructor(
    form: Scalar,
    private readonly numbering: Numbering,
    private readonly points: PointValues,
  ) {
    for (const product of form.products) this.sort(product);
    this.isConstant = form.products.every(
      ({ factors }) => factors.length === 2 && factors.every(({ source }) => source.role !== "given"),
    );
    this.followers = [...this.bases.values()];
    this.samples = new Float64Array(this.sampled);
  }

  moveTo(site: number): void {
    this.points.moveTo(site);
    for (const basis of this.followers) basis.follow();
  }

  /** Samples the coefficients, and the unknown if there is a state. */
  sample(state?: Float64Array): void {
    const { points, samples } = this;
    const { pointCount, mostPoints } = points;
    for (const { coefficient, from } of this.given) coefficient.sample(points, samples, from, mostPoints);
    if (!state) return;
    const { blockSize } = this.numbering;
    for (const { component, from } of this.unknowns)
      sampleNodal(component.basis, pointCount, state, blockSize, component.entry, samples, from, mostPoints);
  }

  /** Writes the sum at each point, times the point's quadrature weight. */
  evaluate({ scales, ends, rows }: Weight, out: Float64Array): void {
    const { samples } = this;
    const { pointCount, weight } = this.points;
    for (let q = 0; q < pointCount; q++) {
      let sum = 0;
      for (let k = 0, at = 0; k < scales.length; k++) {
        let product = scales[k];
        for (const end = ends[k]; at < end; at++) product *= samples[rows[at] + q];
        sum += product;
      }
      out[q] = sum * weight[q];
    }
  }

  private sort({ scale, factors }: Product): void {
    const [tested, ...more] = factors.filter(({ source }) => source.role === "test");
    if (!tested || more.length > 0) throw new Error("Each product of a form needs one test function.");
    const test = this.componentOf(tested);
    const others = factors.filter((factor) => factor !== tested);
    let row = this.rows.find((found) => found.test === test);
    if (!row) this.rows.push((row = { test, weights: [] }));
    this.addProduct(row.weights, tested.derivative, scale, others);
    others.forEach((varied, k) => {
      if (varied.source.role !== "unknown") return;
      const trial = this.componentOf(varied);
      let block = this.blocks.find((found) => found.test === test && found.trial === trial);
      if (!block) this.blocks.push((block = { test, trial, weights: [] }));
      this.addProduct(
        (block.weights[tested.derivative] ??= []),
        varied.derivative,
        scale,
        others.toSpliced(k, 1),
      );
    });
  }

  private addProduct(
    weights: ByDerivative<Weight>,
    derivative: number,
    scale: number,
    factors: Factor[],
  ): void {
    const { scales, ends, rows } = (weights[derivative] ??= { scales: [], ends: [], rows: [] });
    scales.push(scale);
    ends.push(rows.push(...factors.map((factor) => this.rowOf(factor))));
  }

  private componentOf({ source, component }: Factor): Component {
    const name = source.role === "given" ? "" : source.field;
    const field = this.numbering.fields[name];
    const basis = this.bases.get(name) ?? new FieldBasis(field, this.points);
    this.bases.set(name, basis);
    return (this.components[field.first + component] ??= { basis, entry: field.first + component });
  }

  private rowOf(factor: Factor): number {
    const { source, derivative } = factor;
    const step = this.points.mostPoints;
    const reserve = (components: number) => (this.sampled += 3 * components * step) - 3 * components * step;
    if (source.role === "given") {
      let found = this.given.find(({ coefficient }) => coefficient === source);
      if (!found) this.given.push((found = { coefficient: source, from: reserve(source.components) }));
      return found.from + (3 * factor.component + derivative) * step;
    }
    const component = this.componentOf(factor);
    let found = this.unknowns.find((unknown) => unknown.component === component);
    if (!found) this.unknowns.push((found = { component, from: reserve(1) }));
    return found.from + derivative * step;
  }
}
