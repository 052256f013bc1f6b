/** Brings the unknown and the coefficients of a form into the lanes of a batch. */
import type { CellBatch, LaneBasis } from "./cellBatch.ts";
import type { CellCoefficient, Coefficient, Factor, PlaceCoefficient, PointCoefficient } from "./form.ts";
import { LANES } from "./lanes.ts";
import type { Numbering } from "./numbering.ts";
import type { PointValues } from "./pointValues.ts";

/** Room for the nine numbers of an exact solution, which may stand in for its velocity. */
const MOST_WRITTEN = 9;

/** One component of a function of a space. Without `values` it is the unknown's. */
interface NodalSample {
  basis: LaneBasis;
  values?: Float64Array;
  stride: number;
  entry: number;
  /** The rows of its value, ∂x and ∂y, or 0 where that is not needed. */
  rows: number[];
}

export class Sampling {
  private readonly nodal: NodalSample[] = [];
  /** Each one's component c has the rows from `row` + 3·c·pointCount on. */
  private readonly others: {
    coefficient: PlaceCoefficient | CellCoefficient | PointCoefficient;
    row: number;
    out: Float64Array;
  }[] = [];

  constructor(
    private readonly numbering: Numbering,
    private readonly batch: CellBatch,
  ) {}

  /** Whether `samplePoints` has work to do. */
  get needsPoints(): boolean {
    return this.others.some(({ coefficient }) => "sample" in coefficient);
  }

  /** Where a factor's values will be. */
  rowOf({ source, component, derivative }: Factor): number {
    const { batch, numbering } = this;
    if (source.role !== "given") {
      const field = numbering.fields[source.field];
      return this.nodalRow(
        {
          basis: batch.basisOf(field),
          values: undefined,
          stride: numbering.blockSize,
          entry: field.first + component,
        },
        derivative,
      );
    }
    if ("values" in source)
      return this.nodalRow(
        { basis: batch.basis, values: source.values, stride: source.stride, entry: component },
        derivative,
      );
    return this.otherRow(source) + (3 * component + derivative) * batch.pointCount;
  }

  /** Call it after the batch is loaded. */
  sample(x?: Float64Array): void {
    const { batch } = this;
    for (const { basis, values = x, stride, entry, rows } of this.nodal) {
      if (!values) throw new Error("This form needs the unknown.");
      batch.gather(basis, values, stride, entry);
      for (let derivative = 0; derivative < 3; derivative++)
        if (rows[derivative]) batch.interpolate(basis, derivative, rows[derivative]);
    }
    for (const { coefficient, row, out } of this.others) {
      if ("atPlace" in coefficient) this.samplePlaces(coefficient, row, out);
      else if ("onCell" in coefficient) this.sampleCells(coefficient, row, out);
    }
  }

  /** For the cell or side of one lane. */
  samplePoints(points: PointValues, lane: number): void {
    const { numbers } = this.batch.lanes;
    for (const { coefficient, row, out } of this.others) {
      if (!("sample" in coefficient)) continue;
      coefficient.sample(points, out, 0, points.pointCount);
      for (let k = 0; k < out.length; k++) numbers[LANES * (row + k) + lane] = out[k];
    }
  }

  private samplePlaces({ atPlace, components }: PlaceCoefficient, row: number, out: Float64Array): void {
    const { lanes, count, pointCount } = this.batch;
    const { numbers } = lanes;
    const step = LANES * pointCount;
    const xs = LANES * this.batch.placeRows();
    for (let first = 0; first < step; first += LANES) {
      for (let at = first; at < first + count; at++) {
        atPlace(numbers[xs + at], numbers[xs + step + at], out);
        for (let c = 0; c < components; c++) numbers[LANES * row + 3 * c * step + at] = out[c];
      }
    }
  }

  private sampleCells({ onCell, components }: CellCoefficient, row: number, out: Float64Array): void {
    const { lanes, count, cells, pointCount } = this.batch;
    for (let lane = 0; lane < count; lane++) {
      onCell(cells[lane], out);
      for (let c = 0; c < components; c++)
        for (let q = 0; q < pointCount; q++)
          lanes.numbers[LANES * (row + 3 * c * pointCount + q) + lane] = out[c];
    }
  }

  private nodalRow(wanted: Omit<NodalSample, "rows">, derivative: number): number {
    const { lanes, pointCount } = this.batch;
    let found = this.nodal.find(({ values, entry }) => values === wanted.values && entry === wanted.entry);
    if (!found) this.nodal.push((found = { ...wanted, rows: [0, 0, 0] }));
    if (derivative > 0) found.basis.hasGradient = true;
    return (found.rows[derivative] ||= lanes.reserve(pointCount));
  }

  private otherRow(coefficient: Exclude<Coefficient, { values: Float64Array }>): number {
    const known = this.others.find((other) => other.coefficient === coefficient);
    if (known) return known.row;
    const rows = 3 * coefficient.components * this.batch.pointCount;
    const out = new Float64Array(
      "sample" in coefficient ? rows : Math.max(MOST_WRITTEN, coefficient.components),
    );
    if ("atPlace" in coefficient) this.batch.placeRows();
    const row = this.batch.lanes.reserve(rows);
    this.others.push({ coefficient, row, out });
    return row;
  }
}
