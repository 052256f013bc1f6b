import { columnGroups, startsBlock, type Table } from "../table.ts";

const GAP = "  ";

/** Aligned columns, for a terminal. */
export function tableToText(table: Table): string {
  const { title, labels, columns, rows } = table;
  const head = [...labels, ...columns.map(({ label }) => label)];
  const body = rows.map((row) => [...row.labels, ...row.cells.map((cell) => cell?.text || "–")]);
  const widths = head.map((heading, k) => Math.max(heading.length, ...body.map((texts) => texts[k].length)));
  const widthOf = (first: number, span: number) =>
    widths.slice(first, first + span).reduce((sum, width) => sum + width + GAP.length, -GAP.length);
  const groups = columnGroups(columns).map(({ label, first, span }) => {
    const at = labels.length + first;
    widths[at] += Math.max(0, label.length - widthOf(at, span));
    return label.padStart(widthOf(at, span));
  });
  const line = (texts: string[]) =>
    texts.map((text, k) => (k < labels.length ? text.padEnd(widths[k]) : text.padStart(widths[k]))).join(GAP);
  const rule = "─".repeat(widthOf(0, widths.length));
  const above = [" ".repeat(widthOf(0, labels.length)), ...groups].join(GAP).trimEnd();
  const lines = body.flatMap((texts, k) =>
    k === 0 || startsBlock(table, k) ? [rule, line(texts)] : [line(texts)],
  );
  return `${[title, ...(above ? [above] : []), line(head), ...lines].join("\n")}\n`;
}
