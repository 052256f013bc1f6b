/**
 * A function on the fluid or the solid of one mesh, made fit to be read on the next. Between nodes it is
 *
 *   f(x) = Σ φ_i(x) (f_i + ½ g_i·(x − x_i)),
 *
 * with fitted gradients g_i. This keeps the nodal values and is exact for quadratics. Plain interpolation,
 * repeated at every step, would act as a diffusion of h|v|/2 and let the ball creep.
 * Across the interface the function goes on linearly from the nearest node on it, without a kink.
 */
import { Locator } from "../../mesh/locator.ts";
import { cornerCount, type Mesh, type PatchGrid } from "../../mesh/mesh.ts";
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

const within = (lines: Float64Array, at: number) => Math.max(lines[0], Math.min(lines[lines.length - 1], at));

export class SidedField {
  /** Per vertex: 1 on this field's side. */
  readonly known: Uint8Array;
  private readonly components: number;
  private readonly gradients: Float64Array;
  private readonly fitted: Uint8Array;
  private readonly fit: (node: number) => void;
  private readonly nearest: Int32Array;
  private readonly locator: Locator;
  private readonly shape = new Float64Array(4);

  /** `values` count on `side` only. The extension reaches `band` lines of the grid beyond it. */
  constructor(
    private readonly mesh: Mesh,
    private readonly grid: PatchGrid,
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
    this.locator = new Locator(mesh);
  }

  /** ∂x (axis 0) or ∂y (axis 1) of a component at a node of this side. */
  slope(node: number, component: number, axis: 0 | 1): number {
    if (!this.fitted[node]) this.fit(node);
    this.fitted[node] = 1;
    return this.gradients[2 * (node * this.components + component) + axis];
  }

  /** Leaves the corners' shape functions at the point in `shape`. Past the boundary, the nearest cell serves. */
  private cellAt(x: number, y: number): number {
    const { locator, shape, grid } = this;
    const cell = locator.find(within(grid.xs, x), within(grid.ys, y));
    if (cell < 0) return cell;
    locator.holds(cell, x, y);
    const { xi, eta } = locator;
    const twist = cornerCount(this.mesh, cell) === 4 ? xi * eta : undefined;
    shape[0] = 1 - xi - eta + (twist ?? 0);
    shape[1] = xi - (twist ?? 0);
    shape[2] = twist ?? eta;
    shape[3] = eta - shape[2];
    return cell;
  }

  /** Writes all components into `out`. Returns false where the extension does not reach. */
  evaluate(x: number, y: number, out: Float64Array): boolean {
    const { shape, components } = this;
    const { points, cells } = this.mesh;
    const cell = this.cellAt(x, y);
    if (cell < 0) return false;
    out.fill(0);
    for (let k = 0; k < cornerCount(this.mesh, cell); k++) {
      const node = cells[4 * cell + k];
      const anchor = this.known[node] ? node : this.nearest[node];
      if (anchor < 0) return false;
      const dx = (x + points[2 * node]) / 2 - points[2 * anchor];
      const dy = (y + points[2 * node + 1]) / 2 - points[2 * anchor + 1];
      for (let c = 0; c < components; c++) {
        const change = this.slope(anchor, c, 0) * dx + this.slope(anchor, c, 1) * dy;
        out[c] += shape[k] * (this.values[anchor * components + c] + change);
      }
    }
    return true;
  }
}
