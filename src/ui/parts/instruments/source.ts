import type { FieldName } from "../../../fields/fields.ts";
import { formatTyped } from "../../../notation/numbers.ts";
import type { Result } from "../../../run/result.ts";
import { methodLabel } from "../../../solver/methods/methods.ts";
import { PINNED_SOLVE } from "../../../store/panes.ts";
import { METHOD_PENS } from "../../../studies/pens.ts";

export interface ShownPane {
  solve: string;
  field: FieldName;
}

/** A pane's field with the result that it is drawn from. */
interface SolvedPane extends ShownPane {
  result: Result;
}

export interface Source extends SolvedPane {
  label: string;
  /** A colour of the plots. A method has the same one as in Studies. */
  pen: number;
}

export const EXACT = { label: "Exact", pen: 5 };
/** For a pinned pane, a difference and a method's second pane: the first of these that no other pane has. */
const SPARE_PENS = [3, 4, 7, 2, 1];

/** "S₂", "BP shortest", "S − TH" */
export const labelOf = ({ settings, difference }: Result): string =>
  [settings, ...(difference ? [difference.subtracted] : [])].map(methodLabel).join(" − ");

/** In the order of the pens, and then what is no live method's. No two solves have the same pen, nor the same label if their γ differs. */
export function sourcesOf(panes: SolvedPane[]): Source[] {
  const ownPen = ({ solve, result }: SolvedPane) =>
    solve === PINNED_SOLVE || result.difference ? Infinity : METHOD_PENS[result.settings.stab];
  const sorted = panes.toSorted((a, b) => ownPen(a) - ownPen(b) || 0);
  const solves = distinct(sorted, ({ solve }) => solve);
  const spare = SPARE_PENS.filter((pen) => !solves.map(ownPen).includes(pen));
  const nameOf = ({ solve, result }: SolvedPane) =>
    (solve === PINNED_SOLVE ? "Pinned " : "") + labelOf(result);
  return solves.flatMap((pane, k) => {
    const hasTwin = solves.some((other) => other !== pane && nameOf(other) === nameOf(pane));
    const isFree = ownPen(pane) < Infinity && (k === 0 || ownPen(solves[k - 1]) !== ownPen(pane));
    const label = nameOf(pane) + (hasTwin ? `, γ = ${formatTyped(pane.result.settings.gamma)}` : "");
    const pen = isFree ? ownPen(pane) : (spare.shift() ?? 0);
    return sorted.filter(({ solve }) => solve === pane.solve).map((same) => ({ ...same, label, pen }));
  });
}

/** The first of each kind. */
export function distinct<Item>(items: readonly Item[], kindOf: (item: Item) => unknown): Item[] {
  return items.filter((item, k) => items.findIndex((other) => kindOf(other) === kindOf(item)) === k);
}
