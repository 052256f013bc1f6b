/**
 * Where no fluid may pass the boundary of a piece of the fluid as it likes, its pressure is known up to a constant.
 * A Lagrange multiplier for the mean would fill a row. This does the same with one pinned pressure.
 */
import { ofPlace } from "../fem/coefficients.ts";
import { scalarOf } from "../fem/form.ts";
import { Integrator } from "../fem/integrator.ts";
import type { Numbering } from "../fem/numbering.ts";
import type { Space } from "../fem/space.ts";
import { psi } from "../problems/flowForms.ts";
import { COMPONENTS, type ExactSolution, PRESSURE } from "../solution.ts";

export interface EnclosedPiece {
  /** Its pressures' entries in a vector. */
  entries: number[];
  /** ∫ ψ of each one's shape function, over the piece's area. */
  shares: number[];
  /** The entry that is held while the system is solved. */
  pinned: number;
  meanPressure: number;
}

/** Per node, the smallest node that fluid cells join it to. */
function labelPieces({ mesh, nodeCount, cellNodes, stride }: Space): Int32Array {
  const label = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) label[node] = node;
  const root = (node: number) => {
    while (label[node] !== node) node = label[node] = label[label[node]];
    return node;
  };
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    for (let at = cell * stride + 1; at < (cell + 1) * stride && cellNodes[at] >= 0; at++) {
      const a = root(cellNodes[at - 1]);
      const b = root(cellNodes[at]);
      label[Math.max(a, b)] = Math.min(a, b);
    }
  }
  for (let node = 0; node < nodeCount; node++) label[node] = label[label[node]];
  return label;
}

/** The pieces with none of the `open` nodes. Each is to get the mean pressure of `reference` over it, or zero. */
export function findEnclosedPieces(
  numbering: Numbering,
  open: number[],
  reference?: ExactSolution,
): EnclosedPiece[] {
  const { space, vacant, size } = numbering;
  const { mesh, cellNodes, stride } = space;
  const label = labelPieces(space);
  const isOpen = new Set(open.map((node) => label[node]));
  const pieces = new Map<number, number[]>();
  for (let cell = 0, last = -1; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell] || label[cellNodes[cell * stride]] === last) continue;
    last = label[cellNodes[cell * stride]];
    if (!isOpen.has(last)) pieces.set(last, []);
  }
  if (pieces.size === 0) return [];

  const [areas, pressures] = [new Float64Array(size), new Float64Array(size)];
  new Integrator(numbering, { form: psi }).addResidual(undefined, areas);
  if (reference) {
    const form = scalarOf(ofPlace(COMPONENTS, reference), PRESSURE).times(psi);
    new Integrator(numbering, { form, points: space.degree + 2 }).addResidual(undefined, pressures);
  }
  label.forEach((root, node) => {
    if (!vacant?.[COMPONENTS * node + PRESSURE]) pieces.get(root)?.push(COMPONENTS * node + PRESSURE);
  });
  return [...pieces.values()].map((entries) => {
    const total = (integrals: Float64Array) => entries.reduce((sum, entry) => sum + integrals[entry], 0);
    const area = total(areas);
    // The node with the most area around it is tied most firmly to the rest.
    const pinned = entries.reduce((best, entry) => (areas[entry] > areas[best] ? entry : best));
    return {
      entries,
      shares: entries.map((entry) => areas[entry] / area),
      pinned,
      meanPressure: total(pressures) / area,
    };
  });
}

/** Spreads each piece's net inflow, which interpolated data leaves, evenly over its continuity rows. */
export function spreadInflow(pieces: EnclosedPiece[], rhs: Float64Array): void {
  for (const { entries, shares } of pieces) {
    const inflow = entries.reduce((sum, entry) => sum + rhs[entry], 0);
    entries.forEach((entry, k) => (rhs[entry] -= inflow * shares[k]));
  }
}

/** Gives each piece its own mean pressure, or the one that is asked for. */
export function setMeanPressures(pieces: EnclosedPiece[], x: Float64Array, wanted?: number): void {
  for (const { entries, shares, meanPressure } of pieces) {
    const mean = entries.reduce((sum, entry, k) => sum + shares[k] * x[entry], 0);
    for (const entry of entries) x[entry] += (wanted ?? meanPressure) - mean;
  }
}
