import type { Result } from "../run/result.ts";
import { type CellPoint, combine, shapesAt } from "../solver/fem/cellPoint.ts";
import type { Space } from "../solver/fem/space.ts";
import { cornerCount } from "../solver/mesh/mesh.ts";
import { type CellFunction, type Field, type NodeValues, type Range, regionHolds } from "./field.ts";

/** A function's values on a square lattice of each cell. They determine a polynomial of that degree. */
export interface Samples extends Range {
  degree: number;
  components: 1 | 2;
  /** Cell by cell, (degree + 1)² points row by row, `components` numbers each. */
  values: Float32Array;
  /** Whether the function lives on cells with `Mesh.fluid` 0, and with 1. `min` and `max` are over those. */
  holds: [boolean, boolean];
}

/**
 * (n + 1)² points of cells with the shape of this one. A triangle is a square whose top side has collapsed,
 * ξ = s(1 − t) and η = t. P_r in (ξ, η) lies in Q_r in (s, t), so one tensor basis draws both shapes exactly.
 */
export function latticeOf(space: Space, cell: number, n: number): CellPoint[] {
  return Array.from({ length: (n + 1) ** 2 }, (_, k) => {
    const s = n ? (k % (n + 1)) / n : 0.5;
    const eta = n ? Math.floor(k / (n + 1)) / n : 0.5;
    const xi = cornerCount(space.mesh, cell) === 3 ? s * (1 - eta) : s;
    return { cell, xi, eta, x: NaN, y: NaN, shapes: shapesAt(space, cell, xi, eta) };
  });
}

function record(samples: Samples, at: number, first: number, second: number): void {
  samples.values[at] = first;
  if (samples.components === 2) samples.values[at + 1] = second;
  const value = samples.components === 2 ? Math.sqrt(first * first + second * second) : first;
  if (value < samples.min) samples.min = value;
  if (value > samples.max) samples.max = value;
}

/** A quadrilateral's lattice is its nodes. */
function copyQuadrilaterals(samples: Samples, space: Space, { values, stride, offset }: NodeValues): void {
  const { mesh, cellNodes, stride: size } = space;
  const { holds, components } = samples;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!holds[mesh.fluid[cell]] || cornerCount(mesh, cell) === 3) continue;
    for (let at = cell * size; at < (cell + 1) * size; at++) {
      const from = stride * cellNodes[at] + offset;
      record(samples, components * at, values[from], values[from + components - 1]);
    }
  }
}

function evaluateCells(samples: Samples, space: Space, source: CellFunction): void {
  const { mesh, nodes } = space;
  const { holds, degree, components } = samples;
  const lattices: CellPoint[][] = [];
  const out = new Float64Array(2);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const corners = cornerCount(mesh, cell);
    if (!holds[mesh.fluid[cell]] || (source.atNodes && corners === 4)) continue;
    const lattice = (lattices[corners - 3] ??= latticeOf(space, cell, degree));
    for (let k = 0; k < lattice.length; k++) {
      const point = lattice[k];
      point.cell = cell;
      if (source.usesPosition) {
        point.x = combine(space, cell, point.shapes.value, nodes, 2, 0);
        point.y = combine(space, cell, point.shapes.value, nodes, 2, 1);
      }
      source.evaluate(point, out);
      record(samples, components * (cell * lattice.length + k), out[0], out[1]);
    }
  }
}

export function sampleFunction(space: Space, source: CellFunction, holds: [boolean, boolean]): Samples {
  const { degree, components, atNodes } = source;
  const values = new Float32Array(space.mesh.cellCount * (degree + 1) ** 2 * components);
  const samples = { degree, components, values, holds, min: Infinity, max: -Infinity };
  if (atNodes) copyQuadrilaterals(samples, space, atNodes);
  evaluateCells(samples, space, source);
  if (samples.min > samples.max) samples.min = samples.max = 0;
  return samples;
}

/** Only the latest few results keep their samples, so that stored frames of an animation stay small. */
const RESULTS_KEPT = 8;
const cache = new WeakMap<Result, Map<Field, Samples>>();
const recent: WeakRef<Result>[] = [];

export function sampleField(result: Result, field: Field): Samples {
  let ofResult = cache.get(result);
  if (!ofResult) {
    cache.set(result, (ofResult = new Map()));
    const oldest = recent.push(new WeakRef(result)) > RESULTS_KEPT ? recent.shift()?.deref() : undefined;
    if (oldest) cache.delete(oldest);
  }
  const samples =
    ofResult.get(field) ??
    sampleFunction(result.solution.space, field.read(result), regionHolds(field.lives, result));
  ofResult.set(field, samples);
  return samples;
}
