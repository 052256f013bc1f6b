/** The lengths that weigh a term on an edge e of a cell K. */
interface EdgeSizes {
  /** h_n = |K|/|e|. In a jump term, the mean of both sides. */
  hn: number;
  /** h_τ = |e|. */
  ht: number;
  /** The patch side. */
  H: number;
}

/** ∫ {normal·∂n p ∂n ψ + tangential·∂τ p ∂τ ψ} */
export interface MeanTerm {
  kind: "mean";
  normal(sizes: EdgeSizes): number;
  tangential(sizes: EdgeSizes): number;
}

/** ∫ weight·[∂n p][∂n ψ]. As p is continuous, this is also ∫ weight·[∇p]·[∇ψ]. */
export interface JumpTerm {
  kind: "jump";
  weight(sizes: EdgeSizes, cipWeight: CipWeight): number;
}

/** The length whose cube weighs S_cip: h_τ, h_n or H. */
export const CIP_WEIGHTS = ["ht", "hn", "H"] as const;
export type CipWeight = (typeof CIP_WEIGHTS)[number];

export interface Stabilisation {
  /** Plain text; what follows an underscore is a subscript. */
  label: string;
  summary: string;
  /** On regular cells, this multiple of γ makes it equal to S. */
  gammaFactor: number;
  /** On edges beside an anisotropic cell, times `gamma`. */
  anisotropic: MeanTerm | JumpTerm;
  /** On other edges, times `gamma0`. */
  regular: JumpTerm;
  /** For the reader: its symbol and the integrands of these two terms. */
  tex(cipWeight: CipWeight): { symbol: string; anisotropic: string; regular: string };
}

export const GRADIENT_JUMPS = String.raw`[\nabla p] \cdot [\nabla\psi]`;
