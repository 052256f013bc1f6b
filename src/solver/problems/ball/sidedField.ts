/**
 * A function on the fluid or the solid of one mesh, made fit to be read on the next. Between nodes it is
 *
 *   f(x) = Σ φ_i(x) (f_i + ½ g_i·(x − x_i)),
 *
 * with fitted gradients g_i. This keeps the nodal values and is exact for quadratics. Plain interpolation,
 * repeated at every step, would act as a diffusion of h|v|/2 and let the ball creep.
 * Across the interface the function goes on linearly from the nearest node on it, without a kink.
 */
import type { Mesh, PatchGrid } from "../../mesh/mesh.ts";
import { CellFinder } from "./cellFinder.ts";
import { gradientFitter } from "./nodalFit.ts";

type Side = "fluid" | "solid";

/** Per vertex: 1 if a cell of this side touches it. */
export function nodesOn({ cells, fluid, vertexCount }: Mesh, side: Side): Uint8Array {
  const marks = new Uint8Array(vertexCount);
  const wanted = side === "fluid" ? 1 : 0;
  for (let at = 0; at < cells.length; at++)
    if (cells[at] >= 0 && fluid[at >> 2] === wanted) marks[cells[at]] = 1;
  return marks;
}

/** Per vertex: the nearest one on the interface within `band` lines of the grid, or −1. */
function nearestOnInterface({ points, onCurve, vertexCount }: Mesh, row: number, band: number): Int32Array {
  const nearest = new Int32Array(vertexCount).fill(-1);
  const squares = new Float64Array(vertexCount).fill(Infinity);
  for (let anchor = 0; anchor < vertexCount; anchor++) {
    if (!onCurve[anchor]) continue;
    const column = anchor % row;
    for (let j = -band; j <= band; j++) {
      for (let i = Math.max(-band, -column); i <= band && column + i < row; i++) {
        const node = anchor + j * row + i;
        if (node < 0 || node >= vertexCount) continue;
        const dx = points[2 * node] - points[2 * anchor];
        const dy = points[2 * node + 1] - points[2 * anchor + 1];
        // Of two that are equally near but for rounding, the first is kept.
        if (dx * dx + dy * dy >= squares[node] * (1 - 1e-9)) continue;
        squares[node] = dx * dx + dy * dy;
        nearest[node] = anchor;
      }
    }
  }
  return nearest;
}

export class SidedField {
  /** Per vertex: 1 on this field's side. */
  readonly known: Uint8Array;
  private readonly components: number;
  private readonly gradients: Float64Array;
  private readonly fitted: Uint8Array;
  private readonly fit: (node: number) => void;
  private readonly nearest: Int32Array;
  private readonly finder: CellFinder;

  /** `values` count on `side` only. The extension reaches `band` lines of the grid beyond it. */
  constructor(
    private readonly mesh: Mesh,
    grid: PatchGrid,
    side: Side,
    private readonly values: Float64Array,
    band: number,
  ) {
    this.components = values.length / mesh.vertexCount;
    this.known = nodesOn(mesh, side);
    this.gradients = new Float64Array(2 * values.length);
    this.fitted = new Uint8Array(mesh.vertexCount);
    this.fit = gradientFitter(mesh, grid.xs, this.known, values, this.gradients);
    this.nearest = nearestOnInterface(mesh, grid.xs.length, band);
    this.finder = new CellFinder(mesh, grid);
  }

  /** ∂x (axis 0) or ∂y (axis 1) of a component at a node of this side. */
  slope(node: number, component: number, axis: 0 | 1): number {
    if (!this.fitted[node]) this.fit(node);
    this.fitted[node] = 1;
    return this.gradients[2 * (node * this.components + component) + axis];
  }

  /** Writes all components into `out`. Returns false where the extension does not reach. */
  evaluate(x: number, y: number, out: Float64Array): boolean {
    const { finder, components } = this;
    const { points } = this.mesh;
    finder.moveTo(x, y);
    out.fill(0);
    for (let k = 0; k < finder.size; k++) {
      const node = finder.nodes[k];
      const anchor = this.known[node] ? node : this.nearest[node];
      if (anchor < 0) return false;
      const dx = (x + points[2 * node]) / 2 - points[2 * anchor];
      const dy = (y + points[2 * node + 1]) / 2 - points[2 * anchor + 1];
      for (let c = 0; c < components; c++) {
        const change = this.slope(anchor, c, 0) * dx + this.slope(anchor, c, 1) * dy;
        out[c] += finder.shape[k] * (this.values[anchor * components + c] + change);
      }
    }
    return true;
  }
}
