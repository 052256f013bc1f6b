import { CellSizes } from "./cellSizes.ts";
import { cellArea, edgeLength, type Mesh } from "./mesh.ts";

/** The measures that weigh a term on an edge e of a cell K. With two cells, as in a jump term, each is their mean. */
export class EdgeSizes {
  /** h_n = |K|/|e|. */
  readonly hn: number;
  /** h_τ = |e|. */
  readonly ht: number;
  /** The patch side, or on an imported mesh twice the cell's longest edge. */
  readonly H: number;

  constructor(
    private readonly mesh: Mesh,
    private readonly edge: number,
    private readonly near: number,
    private readonly far = near,
  ) {
    this.ht = edgeLength(mesh, edge);
    this.hn = this.area / this.ht;
    this.H = (mesh.patchSize[near] + mesh.patchSize[far]) / 2;
  }

  get area(): number {
    const own = cellArea(this.mesh, this.near);
    return this.far === this.near ? own : (own + cellArea(this.mesh, this.far)) / 2;
  }

  get longestEdge(): number {
    return this.meanOf("longestEdge");
  }

  get height(): number {
    return this.meanOf("height");
  }

  get centre(): [x: number, y: number] {
    const { points, edges } = this.mesh;
    const [from, to] = [2 * edges.vertices[2 * this.edge], 2 * edges.vertices[2 * this.edge + 1]];
    return [(points[from] + points[to]) / 2, (points[from + 1] + points[to + 1]) / 2];
  }

  private meanOf(size: "longestEdge" | "height"): number {
    return (new CellSizes(this.mesh, this.near)[size] + new CellSizes(this.mesh, this.far)[size]) / 2;
  }
}
