import type { FieldName } from "../fields/fields.ts";
import { formatNumber, formatScientific, ungrouped, withMinus } from "../notation/numbers.ts";
import type { Settings } from "../settings/schema.ts";
import type { CasePoint } from "./study.ts";

interface Column {
  /** Stands above neighbouring columns that share it. */
  group?: string;
  label: string;
  /** The paper's values and differences from them are set more quietly than ours. */
  quiet?: boolean;
}

/** A number and how it is shown. NaN has not been computed; an absent cell does not apply. */
export type Cell = { value: number; text: string; settings?: Row["settings"] } | undefined;

export interface Row {
  labels: string[];
  cells: Cell[];
  /** The case that a click opens. */
  settings?: Partial<Settings>;
  /** In place of the study's field, for the row and its cells. */
  field?: FieldName;
  /** Sums up the rows above it. */
  isSummary?: boolean;
}

export interface Table {
  title: string;
  /** The headings of the rows' labels. */
  labels: string[];
  columns: Column[];
  rows: Row[];
  /** The data behind a plot, which the view folds away. */
  isLong?: boolean;
}

/** Tables also go to text files and stand beside the paper's, so their digits are not grouped. */
export const significant = (value: number, digits: number): string =>
  value === 0 ? value.toPrecision(digits) : ungrouped(formatNumber(value, digits));

export const cell = (value: number, format = (known: number) => significant(known, 4)): Cell => ({
  value,
  text: Number.isFinite(value) ? format(value) : "",
});

/** For rows that hold several cases: the cell opens its own. */
export function caseCell({ y, settings }: CasePoint, format?: (value: number) => string): Cell {
  const plain = cell(y, format);
  return plain && { ...plain, settings };
}

export const orderCell = (order: number): Cell => cell(order, (known) => withMinus(known.toFixed(2)));

function signed(value: number, decimals: number): string {
  const size = Math.abs(value).toFixed(decimals);
  return Number(size) === 0 ? size : `${value < 0 ? "−" : "+"}${size}`;
}

/** In per cent. */
export const changeCell = (ratio: number): Cell =>
  cell(100 * (ratio - 1), (percent) => `${signed(percent, Math.abs(percent) < 99.95 ? 1 : 0)}%`);

/** A number of the paper's, with the digits that it has there. */
function printedCell(printed: string): Cell {
  const [mantissa, power] = printed.split("e");
  const value = Number(printed);
  return { value, text: power ? formatScientific(value, mantissa.length - 1) : withMinus(printed) };
}

export const comparisonColumns = (group: string): Column[] => [
  { group, label: "paper", quiet: true },
  { group, label: "ours" },
  { group, label: "diff.", quiet: true },
];

export function comparison(printed: string | undefined, ours: Cell): Cell[] {
  if (printed === undefined) return [undefined, ours, undefined];
  if (!ours) return [printedCell(printed), undefined, undefined];
  // Ours takes the paper's notation.
  const shown = printed.includes("e") ? cell(ours.value, (value) => formatScientific(value, 3)) : ours;
  return [printedCell(printed), shown, changeCell(ours.value / Number(printed))];
}

export function orderComparison(printed: string | undefined, ours: number): Cell[] {
  if (printed === undefined) return [undefined, orderCell(ours), undefined];
  return [printedCell(printed), orderCell(ours), cell(ours - Number(printed), (gap) => signed(gap, 2))];
}

/** The runs of neighbouring columns with one group. */
export function columnGroups(columns: readonly Column[]): { label: string; first: number; span: number }[] {
  const groups: ReturnType<typeof columnGroups> = [];
  columns.forEach(({ group: label = "" }, first) => {
    const last = groups.at(-1);
    if (last?.label === label) last.span++;
    else groups.push({ label, first, span: 1 });
  });
  return groups;
}

/** Whether a row has the first label of the row above. */
export const continuesBlock = ({ rows }: Table, row: number): boolean =>
  row > 0 && rows[row].labels[0] === rows[row - 1].labels[0];

/** Whether a row is the first of several with one first label. */
export function startsBlock(table: Table, row: number): boolean {
  return row + 1 < table.rows.length && continuesBlock(table, row + 1) && !continuesBlock(table, row);
}
