import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import { cornerCount } from "../mesh/mesh.ts";
import { Assembler } from "./assembler.ts";
import { CellBatch, type LaneBasis } from "./cellBatch.ts";
import { cellTable, CellValues } from "./cellValues.ts";
import type { Integral } from "./form.ts";
import { type Block, Integrand } from "./integrand.ts";
import { LANES } from "./lanes.ts";
import type { Numbering } from "./numbering.ts";
import { sideKind, sideTables, SideValues } from "./sideValues.ts";
import type { MatrixTerm, NonlinearTerm } from "./term.ts";

/** Adds the present batch's integrals to a vector or a matrix. */
type Scatter = (batch: CellBatch, blocks: Block[]) => void;

function scatterToVector(vector: Float64Array, blockSize: number): Scatter {
  return ({ lanes: { numbers }, count }, blocks) => {
    for (const { test, out } of blocks) {
      const { nodes, size } = test.basis;
      const { entry } = test;
      for (let lane = 0; lane < count; lane++)
        for (let at = lane; at < LANES * size; at += LANES)
          vector[blockSize * nodes[at] + entry] += numbers[LANES * out + at];
    }
  };
}

function scatterToMatrix(matrix: BlockMatrix): Scatter {
  const assembler = new Assembler(matrix);
  const { blockSize } = matrix.pattern;
  const [nodes, rows, columns] = [0, 1, 2].map(() => new Int32Array(16));
  /** Where the hosts of a basis stand among the cell's nodes. */
  function findPlaces(basis: LaneBasis, lane: number, places: Int32Array): Int32Array {
    for (let i = 0; i < basis.size; i++)
      places[i] = basis.field ? nodes.indexOf(basis.nodes[LANES * i + lane]) : i;
    return places;
  }
  return ({ lanes: { numbers }, count, basis }, blocks) => {
    for (let lane = 0; lane < count; lane++) {
      for (let i = 0; i < basis.size; i++) nodes[i] = basis.nodes[LANES * i + lane];
      assembler.locate(nodes, basis.size);
      for (const { test, trial = test, out } of blocks) {
        const entry = test.entry * blockSize + trial.entry;
        const from = LANES * out + lane;
        if (test.basis === basis && trial.basis === basis)
          assembler.addToEntry(numbers, from, entry, 1, LANES);
        else
          assembler.addToEntryOf(
            findPlaces(test.basis, lane, rows),
            test.basis.size,
            findPlaces(trial.basis, lane, columns),
            trial.basis.size,
            numbers,
            from,
            entry,
            LANES,
          );
      }
    }
  };
}

/** Integrates a form F(x; φ) against every test function, and its derivative by the unknowns x. */
export class Integrator implements MatrixTerm, NonlinearTerm {
  readonly repeats: boolean;

  constructor(
    private readonly numbering: Numbering,
    private readonly integral: Integral,
  ) {
    const { form, over = "fluid" } = integral;
    this.repeats =
      over === "fluid" &&
      form.products.every(
        ({ factors }) => factors.length === 2 && factors.every(({ source }) => source.role !== "given"),
      );
  }

  /** Adds F(x; φ). A form without the unknown needs no x. `cells` limits it to those with a 1. */
  addResidual(x: Float64Array | undefined, residual: Float64Array, cells?: Uint8Array): void {
    this.integrate("residual", x, cells, scatterToVector(residual, this.numbering.blockSize));
  }

  /** Adds the derivative at x, which a linear form does not need. */
  addTo(matrix: BlockMatrix, cells?: Uint8Array, x?: Float64Array): void {
    this.integrate("derivative", x, cells, scatterToMatrix(matrix));
  }

  linearise(x: Float64Array, residual: Float64Array, jacobian?: BlockMatrix): void {
    this.addResidual(x, residual);
    if (jacobian) this.addTo(jacobian, undefined, x);
  }

  /** The cells or sides that the integral takes, by the kind of their reference element. */
  private sitesByKind(cells?: Uint8Array): number[][] {
    const { mesh } = this.numbering.space;
    const { over } = this.integral;
    const sides = typeof over === "object" ? over.sides : undefined;
    const fluid = over === "solid" ? 0 : 1;
    const kinds: number[][] = [[], [], [], [], [], [], []];
    for (let index = 0, count = sides?.length ?? mesh.cellCount; index < count; index++) {
      const cell = sides ? sides[index] >> 2 : index;
      if ((cells && !cells[cell]) || mesh.fluid[cell] !== fluid) continue;
      if (sides) kinds[sideKind(mesh, sides[index])].push(sides[index]);
      else kinds[cornerCount(mesh, cell) - 3].push(cell);
    }
    return kinds;
  }

  private integrate(
    wanted: "residual" | "derivative",
    x: Float64Array | undefined,
    cells: Uint8Array | undefined,
    scatter: Scatter,
  ): void {
    const { numbering } = this;
    const { space } = numbering;
    const { form, over, points = space.degree + 1 } = this.integral;
    const sideValues = typeof over === "object" ? new SideValues(space, points) : undefined;
    this.sitesByKind(cells).forEach((sites, kind) => {
      if (sites.length === 0 || form.products.length === 0) return;
      const table = sideValues
        ? sideTables(space.degree, points)[kind]
        : cellTable(kind ? 4 : 3, space.degree, points);
      const batch = new CellBatch(space, table);
      const integrand = new Integrand(form, wanted, numbering, batch);
      const { sampling, blocks } = integrand;
      const values = sideValues ?? (sampling.needsPoints ? new CellValues(space, points) : undefined);
      for (let first = 0; first < sites.length; first += LANES) {
        batch.count = Math.min(LANES, sites.length - first);
        for (let lane = 0; lane < batch.count; lane++)
          batch.cells[lane] = sites[first + lane] >> (sideValues ? 2 : 0);
        batch.load();
        sampling.sample(x);
        for (let lane = 0; values && lane < batch.count; lane++) {
          values.moveTo(sites[first + lane]);
          sampling.samplePoints(values, lane);
          // On a side, a point stands for a length.
          for (let q = 0; sideValues && q < points; q++)
            batch.lanes.numbers[LANES * (batch.weights + q) + lane] = values.weight[q];
        }
        for (const block of blocks) integrand.integrate(block);
        scatter(batch, blocks);
      }
    });
  }
}
