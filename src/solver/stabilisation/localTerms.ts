/** The local matrices of a stabilisation, γ included: mean terms cell by cell, jump terms edge by edge. */
import { CongruenceCache } from "../fem/congruenceCache.ts";
import { SideValues } from "../fem/sideValues.ts";
import { congruenceOf, elementOf, type Space } from "../fem/space.ts";
import { cellArea, cornerCount, edgeLength } from "../mesh/mesh.ts";
import type { JumpTerm, MeanTerm } from "./definition.ts";
import { carriesJump, isAnisotropicEdge } from "./edgeTerms.ts";
import { STABILISATIONS, type StabilisationSettings } from "./stabilisations.ts";

/** Keeps the keys of two cells apart within a float64. */
const CONGRUENCE_RANGE = 2 ** 23;

export class LocalTerms {
  /** The last matrix returned couples the first `size` of these nodes. */
  readonly nodes: Int32Array;
  size = 0;
  private readonly anisotropic: MeanTerm | JumpTerm;
  private readonly regular: JumpTerm;
  private readonly near: SideValues;
  private readonly far: SideValues;
  private readonly scratch: Float64Array;
  private readonly jump: Float64Array;
  /** Where each node of an edge's second cell stands in `nodes`. */
  private readonly farPlace: Int32Array;
  private readonly means = new CongruenceCache<Float64Array>();
  private readonly jumps = new CongruenceCache<Float64Array>();

  constructor(
    private readonly space: Space,
    private readonly settings: StabilisationSettings,
  ) {
    ({ anisotropic: this.anisotropic, regular: this.regular } = STABILISATIONS[settings.stab]);
    this.nodes = new Int32Array(2 * space.stride);
    this.near = new SideValues(space);
    this.far = new SideValues(space);
    this.scratch = new Float64Array(this.nodes.length ** 2);
    this.jump = new Float64Array(this.nodes.length);
    this.farPlace = new Int32Array(space.stride);
  }

  /** The cell's half of the mean term on each anisotropic side; the whole where no fluid lies beyond. */
  meanOnCell(cell: number): Float64Array | undefined {
    const { mesh } = this.space;
    if (this.anisotropic.kind !== "mean" || !mesh.fluid[cell]) return undefined;
    // Two bits per side: its weight in halves.
    let halves = 0;
    for (let side = cornerCount(mesh, cell) - 1; side >= 0; side--) {
      const edge = mesh.edges.ofCell[4 * cell + side];
      halves = 4 * halves + (isAnisotropicEdge(mesh, edge) ? (carriesJump(mesh, edge, "all") ? 1 : 2) : 0);
    }
    if (halves === 0) return undefined;
    this.takeNodes(cell);
    const key = 256 * congruenceOf(this.space, cell) + halves;
    return (
      this.means.get(key) ?? this.keep(this.means, key, this.integrateMean(cell, halves, this.anisotropic))
    );
  }

  jumpOnEdge(edge: number): Float64Array | undefined {
    const { space, settings } = this;
    if (!carriesJump(space.mesh, edge, settings.jumps)) return undefined;
    const isAnisotropic = isAnisotropicEdge(space.mesh, edge);
    const term = isAnisotropic ? this.anisotropic : this.regular;
    if (term.kind !== "jump") return undefined;
    const nearSide = space.mesh.edges.sides[2 * edge];
    const farSide = space.mesh.edges.sides[2 * edge + 1];
    this.takeNodes(nearSide >> 2);
    this.appendNodes(farSide >> 2);
    const near = congruenceOf(space, nearSide >> 2);
    const far = congruenceOf(space, farSide >> 2);
    const contact = 8 * (nearSide & 3) + 2 * (farSide & 3) + (isAnisotropic ? 1 : 0);
    const key = near < 0 || far < 0 ? -1 : 32 * (near * CONGRUENCE_RANGE + far) + contact;
    const gamma = isAnisotropic ? settings.gamma : settings.gamma0;
    return this.jumps.get(key) ?? this.keep(this.jumps, key, this.integrateJump(edge, term, gamma));
  }

  /** Every term is a weighted sum of squares. This adds one: factor·g gᵀ, with g from `vector[from]` on. */
  protected addSquare(vector: Float64Array, from: number, factor: number): void {
    const { scratch, size } = this;
    for (let i = 0; i < size; i++) {
      const scaled = factor * vector[from + i];
      for (let j = 0; j < size; j++) scratch[i * size + j] += scaled * vector[from + j];
    }
  }

  protected keep(cache: CongruenceCache<Float64Array>, key: number, local: Float64Array): Float64Array {
    return cache.hasRoomFor(key) ? cache.set(key, local.slice()) : local;
  }

  private takeNodes(cell: number): void {
    const { cellNodes, stride } = this.space;
    this.size = elementOf(this.space, cell).size;
    for (let i = 0; i < this.size; i++) this.nodes[i] = cellNodes[cell * stride + i];
  }

  private appendNodes(cell: number): void {
    const { cellNodes, stride } = this.space;
    const { nodes, size: nearSize } = this;
    for (let i = 0; i < stride && cellNodes[cell * stride + i] >= 0; i++) {
      const node = cellNodes[cell * stride + i];
      let place = 0;
      while (place < nearSize && nodes[place] !== node) place++;
      if (place === nearSize) nodes[(place = this.size++)] = node;
      this.farPlace[i] = place;
    }
  }

  private integrateMean(cell: number, halves: number, term: MeanTerm): Float64Array {
    const { mesh } = this.space;
    const { near, size } = this;
    const local = this.scratch.fill(0, 0, size * size);
    for (let side = 4 * cell; halves > 0; side++, halves >>= 2) {
      if ((halves & 3) === 0) continue;
      const ht = edgeLength(mesh, mesh.edges.ofCell[side]);
      const sizes = { hn: cellArea(mesh, cell) / ht, ht, H: mesh.patchSize[cell] };
      near.moveTo(side);
      for (let q = 0; q < near.pointCount; q++) {
        const weight = (this.settings.gamma * near.weight[q] * (halves & 3)) / 2;
        this.addSquare(near.dNormal, q * size, weight * term.normal(sizes));
        this.addSquare(near.dTangent, q * size, weight * term.tangential(sizes));
      }
    }
    return local;
  }

  private integrateJump(edge: number, term: JumpTerm, gamma: number): Float64Array {
    const { mesh } = this.space;
    const { near, far, jump, size } = this;
    const nearSide = mesh.edges.sides[2 * edge];
    const farSide = mesh.edges.sides[2 * edge + 1];
    const ht = edgeLength(mesh, edge);
    const hn = (cellArea(mesh, nearSide >> 2) + cellArea(mesh, farSide >> 2)) / (2 * ht);
    const H = (mesh.patchSize[nearSide >> 2] + mesh.patchSize[farSide >> 2]) / 2;
    const weight = gamma * term.weight({ hn, ht, H }, this.settings.cipWeight);
    const local = this.scratch.fill(0, 0, size * size);
    near.moveTo(nearSide);
    far.moveTo(farSide);
    for (let q = 0; q < near.pointCount; q++) {
      // The two outward normals are opposite, so the jump is a sum.
      const mirrored = (near.pointCount - 1 - q) * far.size;
      for (let i = 0; i < size; i++) jump[i] = i < near.size ? near.dNormal[q * near.size + i] : 0;
      for (let i = 0; i < far.size; i++) jump[this.farPlace[i]] += far.dNormal[mirrored + i];
      this.addSquare(jump, 0, weight * near.weight[q]);
    }
    return local;
  }
}
