import type { FieldName } from "../../../fields/fields.ts";
import type { Result } from "../../../run/result.ts";
import { METHODS } from "../../../solver/methods/methods.ts";

export const PINNED_SOLVE = "pinned";

export interface ShownPane {
  solve: string;
  field: FieldName;
}

/** A pane's field with the result that it is drawn from. */
export interface Source extends ShownPane {
  result: Result;
  label: string;
  /** A colour of the plots. A stabilisation has the same one as in Studies. */
  pen: number;
}

const PENS = { pinned: 3, exact: 5 };
export const EXACT = { label: "Exact", pen: PENS.exact };

export function sourceOf(pane: ShownPane, result: Result): Source {
  const { stab } = result.settings;
  const { label } = METHODS[stab];
  return pane.solve === PINNED_SOLVE
    ? { ...pane, result, label: `Pinned ${label}`, pen: PENS.pinned }
    : { ...pane, result, label, pen: Object.keys(METHODS).indexOf(stab) };
}

/** The first of each kind. */
export function distinct<Item>(items: readonly Item[], kindOf: (item: Item) => unknown): Item[] {
  return items.filter((item, k) => items.findIndex((other) => kindOf(other) === kindOf(item)) === k);
}
