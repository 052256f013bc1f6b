/** The mean terms, cell by cell, and the jump terms, edge by edge. */
import { SideValues } from "../fem/sideValues.ts";
import { congruenceOf, type Space } from "../fem/space.ts";
import { EdgeSizes } from "../mesh/edgeSizes.ts";
import { cellArea, cornerCount } from "../mesh/mesh.ts";
import type { JumpTerm, MeanTerm, MethodOptions } from "../methods/method.ts";
import { carriesJump, isAnisotropicEdge, jumpActs } from "./edgeTerms.ts";
import { type SquareVisitor, SumOfSquares } from "./squares.ts";

/** Keeps the keys of two cells apart within a float64. */
const CONGRUENCE_RANGE = 2 ** 23;

/**
 * The mean {·} takes "halves" of an edge's two sides. The paper's Table 1 appears if it takes each in "full", and the
 * leading h_n on an edge inside a patch is the mean of both cells.
 */
export type MeanRule = "halves" | "full";

/** A cell has half of the term on each anisotropic side, and the whole where no fluid lies beyond. */
export class MeanSquares extends SumOfSquares {
  private readonly side: SideValues;
  /** Two bits per side of the present cell: its share of the term, in halves. */
  private sideShares = 0;

  constructor(
    space: Space,
    private readonly term: MeanTerm,
    private readonly gamma: number,
    private readonly rule: MeanRule = "halves",
  ) {
    // The term also acts on regular cells beside anisotropic ones, so it does not repeat.
    super(space, space.mesh.cellCount, false);
    this.side = new SideValues(space);
  }

  moveTo(cell: number): boolean {
    const { mesh } = this.space;
    if (!mesh.fluid[cell]) return false;
    let shares = 0;
    for (let side = cornerCount(mesh, cell) - 1; side >= 0; side--) {
      const edge = mesh.edges.ofCell[4 * cell + side];
      shares = 4 * shares + (isAnisotropicEdge(mesh, edge) ? (carriesJump(mesh, edge, "all") ? 1 : 2) : 0);
    }
    if (shares === 0) return false;
    this.sideShares = shares;
    this.takeNodes(cell);
    return true;
  }

  keyOf(cell: number): number {
    return this.rule === "halves" ? 256 * congruenceOf(this.space, cell) + this.sideShares : -1;
  }

  /** What takes the place of a side's share under the rule "full". */
  private fullShare(cell: number, edge: number): number {
    const { mesh } = this.space;
    if (!carriesJump(mesh, edge, "patch")) return 1;
    const [first, second] = mesh.edges.sides.subarray(2 * edge, 2 * edge + 2);
    return (cellArea(mesh, first >> 2) + cellArea(mesh, second >> 2)) / (2 * cellArea(mesh, cell));
  }

  visitSquares(cell: number, visit: SquareVisitor): void {
    const { mesh } = this.space;
    const { side: values, size, term } = this;
    for (let side = 4 * cell, shares = this.sideShares; shares > 0; side++, shares >>= 2) {
      if ((shares & 3) === 0) continue;
      const sizes = new EdgeSizes(mesh, mesh.edges.ofCell[side], cell);
      const normal = term.normal(sizes);
      const tangential = term.tangential(sizes);
      const share = this.rule === "halves" ? (shares & 3) / 2 : this.fullShare(cell, mesh.edges.ofCell[side]);
      values.moveTo(side);
      for (let q = 0; q < values.pointCount; q++) {
        const weight = this.gamma * values.weight[q] * share;
        visit(values.dNormal, q * size, weight * normal);
        visit(values.dTangent, q * size, weight * tangential);
      }
    }
  }
}

export class JumpSquares extends SumOfSquares {
  private readonly near: SideValues;
  private readonly far: SideValues;
  private readonly jump: Float64Array;

  constructor(
    space: Space,
    private readonly term: JumpTerm,
    private readonly options: MethodOptions,
  ) {
    super(space, space.mesh.edges.count, options.jumps === "patch");
    this.near = new SideValues(space);
    this.far = new SideValues(space);
    this.jump = new Float64Array(this.nodes.length);
  }

  override cellOf(edge: number): number {
    return this.space.mesh.edges.sides[2 * edge] >> 2;
  }

  override cellsOf(edge: number): number[] {
    return [this.cellOf(edge), this.space.mesh.edges.sides[2 * edge + 1] >> 2];
  }

  moveTo(edge: number): boolean {
    const { mesh } = this.space;
    if (!jumpActs(this.term, mesh, edge, this.options.jumps)) return false;
    this.takeNodes(mesh.edges.sides[2 * edge] >> 2);
    this.addNodes(mesh.edges.sides[2 * edge + 1] >> 2);
    return true;
  }

  keyOf(edge: number): number {
    const { space } = this;
    const nearSide = space.mesh.edges.sides[2 * edge];
    const farSide = space.mesh.edges.sides[2 * edge + 1];
    const near = congruenceOf(space, nearSide >> 2);
    const far = congruenceOf(space, farSide >> 2);
    const contact = 8 * (nearSide & 3) + 2 * (farSide & 3) + (isAnisotropicEdge(space.mesh, edge) ? 1 : 0);
    return near < 0 || far < 0 ? -1 : 32 * (near * CONGRUENCE_RANGE + far) + contact;
  }

  visitSquares(edge: number, visit: SquareVisitor): void {
    const { mesh } = this.space;
    const { near, far, jump, size, options } = this;
    const nearSide = mesh.edges.sides[2 * edge];
    const farSide = mesh.edges.sides[2 * edge + 1];
    const gamma = isAnisotropicEdge(mesh, edge) ? options.gamma : options.gamma0;
    const weight = gamma * this.term.weight(new EdgeSizes(mesh, edge, nearSide >> 2, farSide >> 2));
    near.moveTo(nearSide);
    far.moveTo(farSide);
    for (let q = 0; q < near.pointCount; q++) {
      // The two outward normals are opposite, so the jump is a sum.
      const mirrored = (near.pointCount - 1 - q) * far.size;
      for (let i = 0; i < size; i++) jump[i] = i < near.size ? near.dNormal[q * near.size + i] : 0;
      for (let i = 0; i < far.size; i++) jump[this.places[i]] += far.dNormal[mirrored + i];
      visit(jump, 0, weight * near.weight[q]);
    }
  }
}
