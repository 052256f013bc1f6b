/** The methods that a study sets against each other, each with its variants and its matched γ. */
import type { Settings } from "../settings/schema.ts";
import { CELL_SIZES } from "../solver/methods/method.ts";
import {
  METHOD_NAMES,
  methodLabel,
  METHODS,
  type MethodName,
  PAPER_METHODS,
} from "../solver/methods/methods.ts";
import { METHOD_PENS } from "./pens.ts";
import type { Series } from "./plotData.ts";
import type { StudyChoice } from "./study.ts";
import type { UserWork } from "./userWork.ts";

export interface Contender {
  stab: MethodName;
  /** "S₂", "BP shortest" */
  label: string;
  /** What sets it apart from the method's other variants, or else the name behind its letters. */
  detail: string;
  /** With the factor of γ: "S₂ (4γ)" */
  matchedLabel: string;
  style: Pick<Series, "colour" | "line" | "marker">;
  /** With the multiple of γ that makes it about as strong as S on square cells. */
  settings(gamma?: number): Partial<Settings> & Pick<Settings, "stab" | "gamma">;
}

/** Tell a method's variants apart. */
const STROKES = [{}, { line: "dashed", marker: "open" }, { line: "dashed" }] as const;

const detailOf = (stab: MethodName) =>
  stab === "Scell" ? "S + a cell term" : PAPER_METHODS.includes(stab) ? "the paper's" : METHODS[stab].name;

export function contender(stab: MethodName, options: Partial<Settings> = {}, variant = 0): Contender {
  const { gammaFactor } = METHODS[stab];
  const name = methodLabel({ stab, cellSize: options.cellSize ?? "longest" });
  const jumps = options.jumps === "all" ? ", all jumps" : "";
  return {
    stab,
    label: `${name}${jumps}`,
    detail: options.cellSize ?? (jumps ? "all jumps" : detailOf(stab)),
    matchedLabel: `${name}${gammaFactor === 1 ? "" : ` (${gammaFactor}γ)`}${jumps}`,
    style: { colour: METHOD_PENS[stab], ...STROKES[variant] },
    settings: (gamma = 0.01) => ({ ...options, stab, gamma: gamma * gammaFactor }),
  };
}

/** S_cip as the paper prints it. */
export const ALL_JUMPS = contender("Scip", { jumps: "all" }, 1);

/** Nothing for a method of one's own that has not been typed. */
export function variantsOf(stab: MethodName, { weights }: UserWork): Contender[] {
  const { uses } = METHODS[stab];
  if (uses.includes("weights")) return weights === undefined ? [] : [contender(stab, { weights })];
  if (uses.includes("cellSize")) return CELL_SIZES.map((cellSize, k) => contender(stab, { cellSize }, k));
  return stab === ALL_JUMPS.stab ? [contender(stab), ALL_JUMPS] : [contender(stab)];
}

/** The paper's methods come first. */
export const allContenders = (work: UserWork): Contender[] =>
  [...new Set([...PAPER_METHODS, "Scell" as const, ...METHOD_NAMES])].flatMap((stab) =>
    variantsOf(stab, work),
  );

export const METHODS_CHOICE: StudyChoice = {
  label: "Methods",
  options: [
    { value: "paper", label: "Main ones" },
    { value: "all", label: "All" },
  ],
};

export function matchedNote(contenders: readonly Contender[]): string {
  const scaled = [...new Set(contenders.map(({ stab }) => METHODS[stab]))].filter(
    ({ gammaFactor }) => gammaFactor > 1,
  );
  const factors = [...new Set(scaled.map(({ gammaFactor }) => gammaFactor))].map((factor) => {
    const labels = scaled.filter(({ gammaFactor }) => gammaFactor === factor).map(({ label }) => label);
    return `${factor}γ for ${listOf(labels)}`;
  });
  return `Each method is made about as strong as S on square cells: ${factors.join("; ")}.`;
}

/** "S, S₂ and S_cip" */
export const listOf = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(", ")} and ${words.at(-1)}` : words.join("");
