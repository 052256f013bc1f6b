/** A method is a pair of spaces and the terms of its pressure stabilisation S(p, ψ). It knows no problem. */
import type { CellSizes, CellTensor } from "../mesh/cellSizes.ts";
import type { EdgeSizes } from "../mesh/edgeSizes.ts";

/** The length whose cube weighs S_cip: h_τ, h_n or H. */
export const CIP_WEIGHTS = ["ht", "hn", "H"] as const;
/** What stands for h² on a stretched cell. */
export const CELL_SIZES = ["longest", "shortest", "directional"] as const;

export interface MethodOptions {
  degree: 1 | 2 | 3;
  gamma: number;
  gamma0: number;
  /** "patch" drops jump terms on edges between two patches. */
  jumps: "patch" | "all";
  cipWeight: (typeof CIP_WEIGHTS)[number];
  cellSize: (typeof CELL_SIZES)[number];
  /** The terms of a method of one's own, as typed (weights.ts). */
  weights: string;
}

/** γ ∫ {normal·∂n p ∂n ψ + tangential·∂τ p ∂τ ψ} on each edge beside an anisotropic cell. */
export interface MeanTerm {
  kind: "mean";
  normal(sizes: EdgeSizes): number;
  tangential(sizes: EdgeSizes): number;
}

/**
 * ∫ weight·[∂n p][∂n ψ], times γ on edges beside an anisotropic cell and γ₀ on regular ones. As p is continuous, this is
 * also ∫ weight·[∇p]·[∇ψ].
 */
export interface JumpTerm {
  kind: "jump";
  on: "regular" | "all";
  weight(sizes: EdgeSizes): number;
}

/** γ (weight·∇p, ∇ψ) on cells. With `residual`, the rest of the momentum equation's residual joins ∇p. */
export interface CellTerm {
  kind: "cell";
  on: "anisotropic" | "all";
  residual?: boolean;
  weight(sizes: CellSizes): number | CellTensor;
}

/** γ·weight·(u − m, w − m) on each cell or patch, for the values or gradients u and w of p and ψ, less their means m. */
export interface FluctuationTerm {
  kind: "fluctuation";
  of: "value" | "gradient";
  over: "cell" | "patch";
  weight(sizes: CellSizes): number;
}

export type StabilisationTerm = MeanTerm | JumpTerm | CellTerm | FluctuationTerm;

export interface Method {
  /** Plain text; what follows an underscore is a subscript. */
  label: string;
  /** The name in full, for sentences. */
  name: string;
  summary: string;
  /** On square cells, this multiple of γ makes it about as strong as S. */
  gammaFactor: number;
  /** The options that have an effect, besides the degree. */
  uses: readonly (keyof MethodOptions)[];
  /** `degree` is the pressure's, and may be at most this. */
  highestDegree: MethodOptions["degree"];
  /** By how much the velocity's degree is higher. */
  extraVelocityDegree?: number;
  terms(options: MethodOptions): StabilisationTerm[];
  /** Its terms as `weights`, if they can be typed. */
  asWeights?(options: MethodOptions): string | undefined;
  /** For the reader: its symbol, the summands of S(p, ψ), and what they mean, with TeX between dollar signs. */
  tex(options: MethodOptions): { symbol: string; summands: string[]; meaning: string };
}
