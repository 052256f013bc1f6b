type CsvCell = string | number | undefined;

function formatCell(cell: CsvCell): string {
  if (typeof cell !== "string") return cell !== undefined && Number.isFinite(cell) ? String(cell) : "";
  // A spreadsheet would run text that starts like a formula.
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep all their digits, text stays text, and missing values are empty. */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(formatCell).join(",")}\n`).join("");
}
