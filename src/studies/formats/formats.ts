import { toCsv } from "../../io/csv.ts";
import type { Table } from "../table.ts";
import { tableToLatex } from "./latex.ts";
import { tableToText } from "./text.ts";

/** One heading per column, and every digit. A spreadsheet would take H = 1/8 for a date, so it gets 0.125. */
function tableToCsv({ labels, columns, rows }: Table): string {
  const decimal = (label: string) => {
    const [, above, below] = /^(\d+)\/(\d+)$/.exec(label) ?? [];
    return below ? Number(above) / Number(below) : label;
  };
  return toCsv([
    [...labels, ...columns.map(({ group, label }) => (group ? `${group} ${label}` : label))],
    ...rows.map((row) => [...row.labels.map(decimal), ...row.cells.map((cell) => cell?.value)]),
  ]);
}

export const TABLE_FORMATS = { text: tableToText, csv: tableToCsv, latex: tableToLatex };
export type TableFormat = keyof typeof TABLE_FORMATS;
