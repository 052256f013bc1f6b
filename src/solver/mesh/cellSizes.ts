import { cellArea, cellCentre, cornerCount, edgeLength, type Mesh } from "./mesh.ts";

/** A symmetric 2 × 2 matrix in the frame of a cell's longest edge, where a thin cell's small entry keeps its digits. */
export interface CellTensor {
  /** The unit vector along that edge. */
  tangentX: number;
  tangentY: number;
  along: number;
  mixed: number;
  across: number;
}

/** The measures of a cell that a stabilisation may be weighted with. */
export class CellSizes {
  constructor(
    private readonly mesh: Mesh,
    readonly cell: number,
  ) {}

  /** The patch side, or on an imported mesh twice the longest edge. */
  get H(): number {
    return this.mesh.patchSize[this.cell];
  }

  get area(): number {
    return cellArea(this.mesh, this.cell);
  }

  get longestEdge(): number {
    return edgeLength(this.mesh, this.findLongestEdge());
  }

  /** The height over the longest edge. */
  get height(): number {
    return ((cornerCount(this.mesh, this.cell) === 3 ? 2 : 1) * this.area) / this.longestEdge;
  }

  /** h_τ and h_n at the longest edge. */
  get ht(): number {
    return this.longestEdge;
  }

  get hn(): number {
    return this.area / this.longestEdge;
  }

  get centre(): readonly [x: number, y: number] {
    return cellCentre(this.mesh, this.cell);
  }

  /** The unit vector along the longest edge. */
  get tangent(): Pick<CellTensor, "tangentX" | "tangentY"> {
    const { points, edges } = this.mesh;
    const edge = this.findLongestEdge();
    const [from, to] = [2 * edges.vertices[2 * edge], 2 * edges.vertices[2 * edge + 1]];
    const length = edgeLength(this.mesh, edge);
    return {
      tangentX: (points[to] - points[from]) / length,
      tangentY: (points[to + 1] - points[from + 1]) / length,
    };
  }

  /** 12/|K| ∫ (x − c)(x − c)ᵀ about the centroid c. On a rectangle it holds the squares of the two sides. */
  get moments(): CellTensor {
    const { points, cells, edges } = this.mesh;
    const from = 2 * edges.vertices[2 * this.findLongestEdge()];
    const { tangentX, tangentY } = this.tangent;
    const corners = Array.from({ length: cornerCount(this.mesh, this.cell) }, (_, k) => {
      const at = 2 * cells[4 * this.cell + k];
      const [x, y] = [points[at] - points[from], points[at + 1] - points[from + 1]];
      return [x * tangentX + y * tangentY, y * tangentX - x * tangentY];
    });
    // The polygon's moments are sums over the triangles between the origin and each side.
    let [area, s, t, ss, st, tt] = [0, 0, 0, 0, 0, 0];
    corners.forEach(([s0, t0], k) => {
      const [s1, t1] = corners[(k + 1) % corners.length];
      const part = (s0 * t1 - s1 * t0) / 2;
      area += part;
      s += (part * (s0 + s1)) / 3;
      t += (part * (t0 + t1)) / 3;
      ss += (part * (s0 * s0 + s0 * s1 + s1 * s1)) / 6;
      tt += (part * (t0 * t0 + t0 * t1 + t1 * t1)) / 6;
      st += (part * (2 * s0 * t0 + s0 * t1 + s1 * t0 + 2 * s1 * t1)) / 12;
    });
    const central = (second: number, a: number, b: number) => (12 * (second - (a * b) / area)) / area;
    return {
      tangentX,
      tangentY,
      along: central(ss, s, s),
      mixed: central(st, s, t),
      across: central(tt, t, t),
    };
  }

  private findLongestEdge(): number {
    const { mesh, cell } = this;
    let longest = mesh.edges.ofCell[4 * cell];
    for (let side = 1; side < cornerCount(mesh, cell); side++) {
      const edge = mesh.edges.ofCell[4 * cell + side];
      if (edgeLength(mesh, edge) > edgeLength(mesh, longest)) longest = edge;
    }
    return longest;
  }
}

/** A number stands for that multiple of the identity. */
export const asTensor = (weight: number | CellTensor): CellTensor =>
  typeof weight === "number" ? { tangentX: 1, tangentY: 0, along: weight, mixed: 0, across: weight } : weight;
