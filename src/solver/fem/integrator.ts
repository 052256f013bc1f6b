import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import { Assembler } from "./assembler.ts";
import { CellValues } from "./cellValues.ts";
import { CongruenceCache } from "./congruenceCache.ts";
import type { Integral } from "./form.ts";
import { type DerivativeBlock, Integrand } from "./integrand.ts";
import type { Numbering } from "./numbering.ts";
import type { Basis, PointValues } from "./pointValues.ts";
import { SideValues } from "./sideValues.ts";
import { congruenceOf } from "./space.ts";
import type { MatrixTerm, NonlinearTerm } from "./term.ts";

const tableOf = (basis: Basis, derivative: number): Float64Array =>
  derivative === 0 ? basis.shape : derivative === 1 ? basis.gradX : basis.gradY;

/** Integrates a form F(x; φ) against every test function, and its derivative by the unknowns x. */
export class Integrator implements MatrixTerm, NonlinearTerm {
  readonly repeats: boolean;
  private readonly points: PointValues;
  private readonly integrand: Integrand;
  private readonly sides?: Int32Array;
  private readonly inFluid: number;
  private readonly weights: Float64Array;
  /** The trial functions' share of one block at each point, laid out like a basis. */
  private readonly weighted: Float64Array;
  private readonly congruent = new CongruenceCache<Float64Array>();

  constructor(
    private readonly numbering: Numbering,
    { form, over = "fluid", points = numbering.space.degree + 1 }: Integral,
  ) {
    const { space } = numbering;
    this.sides = typeof over === "object" ? over.sides : undefined;
    this.inFluid = over === "solid" ? 0 : 1;
    this.points = this.sides ? new SideValues(space, points) : new CellValues(space, points);
    this.integrand = new Integrand(form, numbering, this.points);
    this.repeats = over === "fluid" && this.integrand.isConstant;
    this.weights = new Float64Array(this.points.mostPoints);
    this.weighted = new Float64Array(this.points.mostPoints * space.stride);
  }

  /** Adds F(x; φ). A form without the unknown needs no x. `cells` limits it to those with a 1. */
  addResidual(x: Float64Array | undefined, residual: Float64Array, cells?: Uint8Array): void {
    const { integrand, points, weights } = this;
    const { blockSize } = this.numbering;
    for (let index = 0, count = this.siteCount(); index < count; index++) {
      if (!this.moveTo(index, cells)) continue;
      integrand.sample(x);
      const { pointCount } = points;
      for (const row of integrand.rows) {
        const { basis, entry } = row.test;
        const { nodes, size } = basis;
        for (let derivative = 0; derivative < row.weights.length; derivative++) {
          const weight = row.weights[derivative];
          if (!weight) continue;
          integrand.evaluate(weight, weights);
          const table = tableOf(basis, derivative);
          for (let i = 0; i < size; i++) {
            let sum = 0;
            for (let q = 0, at = i; q < pointCount; q++, at += size) sum += weights[q] * table[at];
            residual[blockSize * nodes[i] + entry] += sum;
          }
        }
      }
    }
  }

  /** Adds the derivative at x, which a linear form does not need. */
  addTo(matrix: BlockMatrix, cells?: Uint8Array, x?: Float64Array): void {
    const { integrand, points, congruent } = this;
    const { space, blockSize, vacant } = this.numbering;
    const { blocks } = integrand;
    const assembler = new Assembler(matrix);
    const room = space.stride ** 2;
    const scratch = new Float64Array(blocks.length * room);
    for (let index = 0, count = this.siteCount(); index < count; index++) {
      if (!this.moveTo(index, cells)) continue;
      const key = this.repeats ? congruenceOf(space, index) : -1;
      let local = congruent.get(key);
      if (!local) {
        local = congruent.hasRoomFor(key) ? congruent.set(key, scratch.slice()) : scratch;
        local.fill(0);
        integrand.sample(x);
        for (let k = 0; k < blocks.length; k++) this.integrateBlock(blocks[k], local, k * room);
      }
      assembler.locate(points.nodes, points.size);
      for (let k = 0; k < blocks.length; k++) {
        const { test, trial } = blocks[k];
        const entry = test.entry * blockSize + trial.entry;
        if (vacant) assembler.addToEntryOf(test.basis, trial.basis, local, k * room, entry);
        else assembler.addToEntry(local, k * room, entry, 1);
      }
    }
  }

  linearise(x: Float64Array, residual: Float64Array, jacobian?: BlockMatrix): void {
    this.addResidual(x, residual);
    if (jacobian) this.addTo(jacobian, undefined, x);
  }

  private siteCount(): number {
    return this.sides?.length ?? this.numbering.space.mesh.cellCount;
  }

  /** Goes to a cell or a side, if the integral takes it. */
  private moveTo(index: number, cells?: Uint8Array): boolean {
    const { sides } = this;
    const cell = sides ? sides[index] >> 2 : index;
    if ((cells && !cells[cell]) || this.numbering.space.mesh.fluid[cell] !== this.inFluid) return false;
    this.integrand.moveTo(sides ? sides[index] : index);
    return true;
  }

  private integrateBlock(block: DerivativeBlock, local: Float64Array, from: number): void {
    const { weights, weighted } = this;
    const { pointCount } = this.points;
    const rows = block.test.basis.size;
    const columns = block.trial.basis.size;
    for (let tested = 0; tested < block.weights.length; tested++) {
      const byTrial = block.weights[tested];
      if (!byTrial) continue;
      for (let at = 0; at < pointCount * columns; at++) weighted[at] = 0;
      for (let varied = 0; varied < byTrial.length; varied++) {
        const weight = byTrial[varied];
        if (!weight) continue;
        this.integrand.evaluate(weight, weights);
        const trial = tableOf(block.trial.basis, varied);
        for (let q = 0, at = 0; q < pointCount; q++)
          for (let j = 0; j < columns; j++, at++) weighted[at] += weights[q] * trial[at];
      }
      const test = tableOf(block.test.basis, tested);
      for (let i = 0, to = from; i < rows; i++) {
        for (let j = 0; j < columns; j++, to++) {
          let sum = 0;
          for (let q = 0; q < pointCount; q++) sum += test[q * rows + i] * weighted[q * columns + j];
          local[to] += sum;
        }
      }
    }
  }
}
