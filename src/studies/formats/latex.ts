/** Tables for LaTeX with the booktabs package, which fit the page of the class `article`. */
import { columnGroups, continuesBlock, startsBlock, type Table } from "../table.ts";
import { toLatex, widthOf } from "./latexText.ts";

/** In points: the text width of `article`, and the space between columns, as usual and where room is short. */
const PAGE = 345;
const [USUAL_GAP, NARROW_GAP] = [12, 6];
/** A longtable cannot be scaled, and gets \footnotesize. Any other shrinks to the page, but no further than this. */
const [FOOTNOTE_SIZE, SMALLEST_SCALE] = [0.85, 0.55];
const MOST_ROWS_ON_A_PAGE = 38;

const runsOverPages = ({ isLong, rows }: Table) => isLong || rows.length > MOST_ROWS_ON_A_PAGE;

function tableWidth({ labels, columns, rows }: Table, gap: number): number {
  const sum = (widths: number[]) => widths.reduce((total, width) => total + width, 0);
  const widest = (texts: string[]) => gap + texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
  const ofLabels = labels.map((label, k) => widest([label, ...rows.map((row) => row.labels[k])]));
  const ofColumns = columns.map(({ label }, k) =>
    widest([label, ...rows.map(({ cells }) => cells[k]?.text || "--")]),
  );
  const ofGroups = columnGroups(columns).map(({ label, first, span }) =>
    Math.max(widest([label]), sum(ofColumns.slice(first, first + span))),
  );
  return sum([...ofLabels, ...ofGroups]);
}

/** A table that is too wide even in small type continues in another, from the start of a group if it can. */
function fittingParts(table: Table, title = table.title): Table[] {
  const { columns, rows } = table;
  const room = PAGE / (runsOverPages(table) ? FOOTNOTE_SIZE : SMALLEST_SCALE);
  const slice = (from: number, to?: number): Table => ({
    ...table,
    columns: columns.slice(from, to),
    rows: rows.map((row) => ({ ...row, cells: row.cells.slice(from, to) })),
  });
  let count = columns.length;
  while (count > 1 && tableWidth(slice(0, count), NARROW_GAP) > room) count--;
  if (count === columns.length) return [table];
  const cut =
    (columns[count].group && columnGroups(columns).findLast(({ first }) => first <= count)?.first) || count;
  return [slice(0, cut), ...fittingParts({ ...slice(cut), title: `${title} (continued)` }, title)];
}

function environment(table: Table): string[] {
  const { title, labels, columns, rows } = table;
  const isLong = runsOverPages(table);
  const line = (texts: string[]) => `${texts.join(" & ")} \\\\`;
  const groups = columnGroups(columns);
  const spans = groups.map(({ label, span }) => `\\multicolumn{${span}}{c}{${toLatex(label)}}`);
  const rules = groups
    .filter(({ label }) => label)
    .map(({ first, span }) => `\\cmidrule(lr){${labels.length + first + 1}-${labels.length + first + span}}`);
  const layout = "l".repeat(labels.length) + "r".repeat(columns.length);
  const caption = `\\caption{${toLatex(title)}}`;
  const head = [
    "\\toprule",
    ...(rules.length > 0 ? [line([...labels.map(() => ""), ...spans]), rules.join(" ")] : []),
    line([...labels, ...columns.map(({ label }) => label)].map(toLatex)),
    "\\midrule",
  ];
  const body = rows.flatMap((row, k) => {
    const isRepeat = !isLong && continuesBlock(table, k);
    const texts = [
      ...row.labels.with(0, isRepeat ? "" : row.labels[0]),
      ...row.cells.map((cell) => cell?.text || "--"),
    ];
    return [...(k > 0 && startsBlock(table, k) ? ["\\midrule"] : []), line(texts.map(toLatex))];
  });
  const isWide = tableWidth(table, USUAL_GAP) > PAGE;
  const narrow = isWide ? [`\\setlength{\\tabcolsep}{${NARROW_GAP / 2}pt}`] : [];
  if (isLong) {
    const top = [
      `\\begin{longtable}{${layout}}`,
      `${caption} \\\\`,
      ...head,
      "\\endfirsthead",
      ...head,
      "\\endhead",
    ];
    const longtable = [...top, ...body, "\\bottomrule", "\\end{longtable}"];
    return isWide ? ["{\\footnotesize", ...narrow, ...longtable, "}"] : longtable;
  }
  const tabular = [`\\begin{tabular}{${layout}}`, ...head, ...body, "\\bottomrule", "\\end{tabular}"];
  const shrink = "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%";
  const fitted = isWide ? [...narrow, shrink, ...tabular.with(-1, "\\end{tabular}}")] : tabular;
  return ["\\begin{table}", "\\centering", caption, ...fitted, "\\end{table}"];
}

export function tableToLatex(table: Table): string {
  const lines = fittingParts(table).flatMap(environment);
  return `% \\usepackage{booktabs, ${runsOverPages(table) ? "longtable" : "graphicx"}}\n${lines.join("\n")}\n`;
}
