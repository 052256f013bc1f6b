import { BP } from "./brezziPitkaranta.ts";
import { DB } from "./dohrmannBochev.ts";
import { LPS } from "./localProjection.ts";
import type { MethodOptions, StabilisationTerm } from "./method.ts";
import { own } from "./own.ts";
import { PSPG } from "./pspg.ts";
import { S } from "./s.ts";
import { S2 } from "./s2.ts";
import { Scell } from "./scell.ts";
import { Scip } from "./scip.ts";
import { TH } from "./taylorHood.ts";

export const METHODS = { S, S2, Scip, TH, BP, PSPG, LPS, DB, Scell, own };
export type MethodName = keyof typeof METHODS;
export const METHOD_NAMES = Object.keys(METHODS) as MethodName[];

/** The three that the paper compares. */
export const PAPER_METHODS: MethodName[] = ["S", "S2", "Scip"];

export interface MethodSettings extends MethodOptions {
  stab: MethodName;
}

/** "S₂", "BP shortest" */
export function methodLabel({ stab, cellSize }: Pick<MethodSettings, "stab" | "cellSize">): string {
  const { label, uses } = METHODS[stab];
  return uses.includes("cellSize") ? `${label} ${cellSize}` : label;
}

export const termsOf = (settings: MethodSettings): StabilisationTerm[] =>
  METHODS[settings.stab].terms(settings);

export const isStabilised = (settings: MethodSettings): boolean => termsOf(settings).length > 0;

/** Whether γ₀ weighs anything: only jump terms on regular edges have it. */
export const usesGamma0 = (settings: MethodSettings): boolean =>
  termsOf(settings).some(({ kind }) => kind === "jump");

export const velocityDegree = ({ stab, degree }: Pick<MethodSettings, "stab" | "degree">): number =>
  degree + (METHODS[stab].extraVelocityDegree ?? 0);
