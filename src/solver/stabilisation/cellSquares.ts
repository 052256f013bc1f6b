/** The terms inside cells and patches. */
import { CellValues } from "../fem/cellValues.ts";
import { congruenceOf, type Space } from "../fem/space.ts";
import { asTensor, CellSizes } from "../mesh/cellSizes.ts";
import type { CellTerm, FluctuationTerm } from "../methods/method.ts";
import { type SquareVisitor, SumOfSquares } from "./squares.ts";

export class CellSquares extends SumOfSquares {
  private readonly values: CellValues;
  private readonly slope: Float64Array;

  constructor(
    space: Space,
    private readonly term: CellTerm,
    private readonly gamma: number,
  ) {
    super(space, space.mesh.cellCount, true);
    this.values = new CellValues(space, space.degree + 1);
    this.slope = new Float64Array(space.stride);
  }

  moveTo(cell: number): boolean {
    const { fluid, anisotropic } = this.space.mesh;
    if (!fluid[cell] || (this.term.on === "anisotropic" && !anisotropic[cell])) return false;
    this.takeNodes(cell);
    return true;
  }

  keyOf(cell: number): number {
    return congruenceOf(this.space, cell);
  }

  visitSquares(cell: number, visit: SquareVisitor): void {
    const metric = asTensor(this.term.weight(new CellSizes(this.space.mesh, cell)));
    const { tangentX, tangentY, along, mixed, across } = metric;
    // Completing the square: with t along the cell and n across it, M = along·(t + shear·n)² + rest·n².
    const shear = along > 0 ? mixed / along : 0;
    const rest = across - shear * mixed;
    this.values.moveTo(cell);
    this.visitSlopes(tangentX - shear * tangentY, tangentY + shear * tangentX, along, visit);
    this.visitSlopes(-tangentY, tangentX, rest, visit);
  }

  private visitSlopes(x: number, y: number, factor: number, visit: SquareVisitor): void {
    const { size, gradX, gradY, weight, pointCount } = this.values;
    for (let q = 0, at = 0; q < pointCount; q++) {
      for (let i = 0; i < size; i++, at++) this.slope[i] = x * gradX[at] + y * gradY[at];
      visit(this.slope, 0, this.gamma * factor * weight[q]);
    }
  }
}

/** A site is a cell, or the first cell of a patch. */
export class FluctuationSquares extends SumOfSquares {
  private readonly values: CellValues;
  private readonly mean: Float64Array;
  private readonly fluctuation: Float64Array;

  constructor(
    space: Space,
    private readonly term: FluctuationTerm,
    private readonly gamma: number,
  ) {
    super(space, space.mesh.cellCount, true);
    this.values = new CellValues(space, space.degree + 1);
    this.mean = new Float64Array(this.nodes.length);
    this.fluctuation = new Float64Array(this.nodes.length);
  }

  override cellsOf(first: number): number[] {
    const { patch, fluid } = this.space.mesh;
    if (this.term.over === "cell") return fluid[first] ? [first] : [];
    const cells: number[] = [];
    if (patch[first - 1] === patch[first]) return cells;
    for (let cell = first; patch[cell] === patch[first]; cell++) if (fluid[cell]) cells.push(cell);
    return cells;
  }

  moveTo(site: number): boolean {
    this.size = 0;
    for (const cell of this.cellsOf(site)) this.addNodes(cell);
    return this.size > 0;
  }

  keyOf(site: number): number {
    return this.term.over === "cell" ? congruenceOf(this.space, site) : -1;
  }

  visitSquares(site: number, visit: SquareVisitor): void {
    const { values, mean, fluctuation, places } = this;
    const cells = this.cellsOf(site);
    const factor = this.gamma * this.term.weight(new CellSizes(this.space.mesh, site));
    for (const table of this.term.of === "value" ? (["shape"] as const) : (["gradX", "gradY"] as const)) {
      let area = 0;
      mean.fill(0);
      this.forEachPoint(cells, (first, weight) => {
        area += weight;
        for (let i = 0; i < values.size; i++) mean[places[i]] += weight * values[table][first + i];
      });
      this.forEachPoint(cells, (first, weight) => {
        for (let i = 0; i < this.size; i++) fluctuation[i] = -mean[i] / area;
        for (let i = 0; i < values.size; i++) fluctuation[places[i]] += values[table][first + i];
        visit(fluctuation, 0, factor * weight);
      });
    }
  }

  /** `first` is where the point's shape functions start in the tables. */
  private forEachPoint(cells: number[], work: (first: number, weight: number) => void): void {
    const { values } = this;
    for (const cell of cells) {
      values.moveTo(cell);
      this.addNodes(cell);
      for (let q = 0; q < values.pointCount; q++) work(q * values.size, values.weight[q]);
    }
  }
}
