/**
 * Every stabilisation term is a weighted sum of squares, Σ w (g·p)(g·ψ), gathered by site: a cell, an edge or a patch.
 * From that one description come its matrix, its product with a pressure, and its share per cell.
 */
import { Assembler } from "../fem/assembler.ts";
import { CongruenceCache } from "../fem/congruenceCache.ts";
import { elementOf, type Space } from "../fem/space.ts";
import type { MatrixTerm } from "../fem/term.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";

/** Takes one square: its weight w, and the entries of g for the site's nodes from `g[from]` on. */
export type SquareVisitor = (g: Float64Array, from: number, weight: number) => void;

export abstract class SumOfSquares {
  /** The nodes of the present site: the first `size` entries. */
  readonly nodes: Int32Array;
  size = 0;
  /** Where each node of the cell that was added last stands in `nodes`. */
  protected readonly places: Int32Array;

  /** `repeats` is as in `MatrixTerm`. */
  constructor(
    protected readonly space: Space,
    readonly siteCount: number,
    readonly repeats: boolean,
  ) {
    // Two cells beside an edge, or a patch at degree 1.
    this.nodes = new Int32Array(Math.max(9, 2 * space.stride));
    this.places = new Int32Array(space.stride);
  }

  /** Goes to a site, if the term acts there. */
  abstract moveTo(site: number): boolean;
  /** Sites with the same key have the same squares. A negative one claims nothing. */
  abstract keyOf(site: number): number;
  abstract visitSquares(site: number, visit: SquareVisitor): void;

  /** A cell of the site. */
  cellOf(site: number): number {
    return site;
  }

  /** The cells among which the site's energy is shared. */
  cellsOf(site: number): number[] {
    return [site];
  }

  /** The mean of the shares of the site's cells, or 1 if there are none. */
  shareOf(site: number, shares?: Float64Array): number {
    if (!shares) return 1;
    const cells = this.cellsOf(site);
    let sum = 0;
    for (const cell of cells) sum += shares[cell];
    return sum / cells.length;
  }

  protected takeNodes(cell: number): void {
    const { cellNodes, stride } = this.space;
    this.size = elementOf(this.space, cell).size;
    for (let i = 0; i < this.size; i++) this.nodes[i] = cellNodes[cell * stride + i];
  }

  protected addNodes(cell: number): void {
    const { cellNodes, stride } = this.space;
    const { nodes, size: known } = this;
    for (let i = 0; i < stride && cellNodes[cell * stride + i] >= 0; i++) {
      const node = cellNodes[cell * stride + i];
      let place = 0;
      while (place < known && nodes[place] !== node) place++;
      if (place === known) nodes[(place = this.size++)] = node;
      this.places[i] = place;
    }
  }

  /** g·p for the pressure in x. Constants cost nothing, and differences to the first node keep slivers accurate. */
  project(g: Float64Array, from: number, x: Float64Array): number {
    const { nodes, size } = this;
    const first = x[COMPONENTS * nodes[0] + PRESSURE];
    let sum = 0;
    for (let i = 1; i < size; i++) sum += g[from + i] * (x[COMPONENTS * nodes[i] + PRESSURE] - first);
    return sum;
  }
}

/** Returns the term's matrix between the nodes of the site that it has moved to, which holds until the next call. */
export function localMatrices(term: SumOfSquares): (site: number) => Float64Array {
  const congruent = new CongruenceCache<Float64Array>();
  const scratch = new Float64Array(term.nodes.length ** 2);
  const addSquare: SquareVisitor = (g, from, weight) => {
    const { size } = term;
    for (let i = 0; i < size; i++) {
      const scaled = weight * g[from + i];
      for (let j = 0; j < size; j++) scratch[i * size + j] += scaled * g[from + j];
    }
  };
  function integrate(site: number, key: number): Float64Array {
    scratch.fill(0, 0, term.size ** 2);
    term.visitSquares(site, addSquare);
    return congruent.hasRoomFor(key) ? congruent.set(key, scratch.slice()) : scratch;
  }
  return (site) => {
    const key = term.keyOf(site);
    return congruent.get(key) ?? integrate(site, key);
  };
}

/** `factor` times the term, where the pressures meet. With `shares`, each cell keeps only its share of it. */
export function matrixTermOf(term: SumOfSquares, factor: number, shares?: Float64Array): MatrixTerm {
  const localOf = localMatrices(term);
  return {
    repeats: term.repeats && !shares,
    addTo(matrix, cells) {
      const assembler = new Assembler(matrix);
      for (let site = 0; site < term.siteCount; site++) {
        if ((cells && !cells[term.cellOf(site)]) || !term.moveTo(site)) continue;
        const local = localOf(site);
        assembler.locate(term.nodes, term.size);
        assembler.addToEntry(local, 0, PRESSURE * (COMPONENTS + 1), factor * term.shareOf(site, shares));
      }
    },
  };
}

/** Adds factor·S(p, ψ) to the continuity rows, square by square, so that no matrix entry is rounded. */
export function applySquares(
  terms: SumOfSquares[],
  factor: number,
  x: Float64Array,
  out: Float64Array,
  shares?: Float64Array,
): void {
  for (const term of terms) {
    const { nodes } = term;
    let site = 0;
    const apply: SquareVisitor = (g, from, weight) => {
      const scaled = factor * term.shareOf(site, shares) * weight * term.project(g, from, x);
      for (let i = 0; i < term.size; i++) out[COMPONENTS * nodes[i] + PRESSURE] += scaled * g[from + i];
    };
    for (; site < term.siteCount; site++) if (term.moveTo(site)) term.visitSquares(site, apply);
  }
}
