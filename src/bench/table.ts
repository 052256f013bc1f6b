/** Three significant digits; nothing where there is no figure. */
export function figure(value: number | undefined): string {
  return value === undefined
    ? ""
    : Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
}

/** As Markdown, aligned so that it also reads well in a terminal. */
export function printTable(title: string, rows: Record<string, string>[]): void {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row))];
  const widths = lines[0].map((_, k) => Math.max(3, ...lines.map((line) => line[k].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  console.log(`\n${title}\n`);
  for (const line of lines) console.log(`| ${line.map((cell, k) => cell.padEnd(widths[k])).join(" | ")} |`);
}
