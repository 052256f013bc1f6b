import { useShallow } from "zustand/react/shallow";
import { FIELDS } from "../../../fields/fields.ts";
import { useStore } from "../../../store/store.ts";

/** What the two panes of a view show. */
export const useFieldNames = (): string[] =>
  useStore(useShallow(({ leftField, field }) => [FIELDS[leftField].label, FIELDS[field].label]));
