/** Assembles one step after another. While the mesh stands, only the inertia is integrated anew. */
import { assembleEquations, type Equations, splitEquations } from "../driver/equations.ts";
import type { Numbering } from "../fem/numbering.ts";
import { assembleMatrix } from "../fem/repeatedRows.ts";
import { type BlockMatrix, type BlockPattern, findSlot } from "../linalg/blockMatrix.ts";
import { BLOCK } from "../solution.ts";
import { localMatrices, type SumOfSquares } from "../stabilisation/squares.ts";

/** A larger matrix is not worth its copy in memory. */
const MOST_ENTRIES = 3e7;

/** A stabilisation term on one site, before it is weighted. */
interface Site {
  cells: number[];
  /** Where its entries end in the lists. */
  end: number;
}

function recordSites(terms: SumOfSquares[], pattern: BlockPattern) {
  const [sites, places, entries]: [Site[], number[], number[]] = [[], [], []];
  for (const term of terms) {
    const localOf = localMatrices(term);
    for (let site = 0; site < term.siteCount; site++) {
      if (!term.moveTo(site)) continue;
      const local = localOf(site);
      for (let i = 0, { nodes, size } = term; i < size; i++) {
        for (let j = 0; j < size; j++) {
          places.push(BLOCK * (findSlot(pattern, nodes[i], nodes[j]) + 1) - 1);
          entries.push(local[i * size + j]);
        }
      }
      sites.push({ cells: term.cellsOf(site), end: places.length });
    }
  }
  return { sites, places: Int32Array.from(places), entries: Float64Array.from(entries) };
}

function addSites(
  { sites, places, entries }: ReturnType<typeof recordSites>,
  factor: number,
  shares: Float64Array,
  values: Float64Array,
): void {
  let at = 0;
  for (const { cells, end } of sites) {
    let share = 0;
    for (let k = 0; k < cells.length; k++) share += shares[cells[k]];
    const weight = (factor * share) / cells.length;
    for (; at < end; at++) values[places[at]] += weight * entries[at];
  }
}

export class StepAssembler {
  private numbering?: Numbering;
  private kept?: { constant: Float64Array; stabilisation: ReturnType<typeof recordSites> };

  /** Like `assembleEquations`. Equations with one numbering must have the same terms with constant coefficients. */
  assemble(equations: Equations, matrix: BlockMatrix): Float64Array {
    const { space, numbering, stabilisation, shares } = equations.discretisation;
    if (numbering !== this.numbering || !shares || matrix.values.length > MOST_ENTRIES) {
      [this.numbering, this.kept] = [numbering, undefined];
      return assembleEquations(equations, matrix).rhs;
    }
    const { rhs, linear } = splitEquations(equations);
    if (this.kept) matrix.values.set(this.kept.constant);
    else {
      assembleMatrix(
        matrix,
        space,
        linear.filter(({ repeats }) => repeats),
      );
      this.kept = {
        constant: matrix.values.slice(),
        stabilisation: recordSites(stabilisation, matrix.pattern),
      };
    }
    for (const term of linear) if (!term.repeats) term.addTo(matrix);
    addSites(this.kept.stabilisation, -1 / equations.viscosity, shares, matrix.values);
    return rhs;
  }
}
