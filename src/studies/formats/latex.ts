/** Tables for LaTeX with the booktabs package. The output is plain ASCII. */
import { runsOf } from "../../notation/scripts.ts";
import { columnGroups, continuesBlock, startsBlock, type Table } from "../table.ts";

const SYMBOLS: Record<string, string> = {
  "‖": "\\|",
  "∇": "\\nabla ",
  "−": "-",
  "·": "\\cdot ",
  "×": "\\times ",
  γ: "\\gamma ",
  κ: "\\kappa ",
  τ: "\\tau ",
  "%": "\\%",
};

/** Words with a symbol or an index, and single letters other than the article. */
const isMaths = (word: string) => /[^ -~]|[_^=|+]|^[b-zB-Z]$/.test(word);

function maths(text: string): string {
  const formula = runsOf(text).map(({ text, level }) => {
    const symbols = text.replace(/[A-Za-z]{2,}|./gu, (found) =>
      found.length > 1 ? `\\mathrm{${found}}` : (SYMBOLS[found] ?? found),
    );
    return level === "base" ? symbols : `${level === "sub" ? "_" : "^"}{${symbols}}`;
  });
  return `$${formula.join("")}$`;
}

function toLatex(label: string): string {
  const pieces = label.split(/([,:;]? |\.$)/);
  for (let k = pieces.length - 3; k >= 0; k -= 2) {
    if (pieces[k + 1] === " " && isMaths(pieces[k]) && isMaths(pieces[k + 2].split(" ")[0])) {
      pieces.splice(k, 3, `${pieces[k]} ${pieces[k + 2]}`);
    }
  }
  return pieces
    .map((piece) => (isMaths(piece.split(" ")[0]) ? maths(piece) : piece.replace(/[%&#]/g, "\\$&")))
    .join("");
}

export function tableToLatex(table: Table): string {
  const { title, labels, columns, rows, isLong } = table;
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
  const tabular = [`\\begin{tabular}{${layout}}`, ...head, ...body, "\\bottomrule", "\\end{tabular}"];
  const fitted = columns.length > 8 ? ["\\resizebox{\\linewidth}{!}{%", ...tabular, "}"] : tabular;
  const lines = isLong
    ? [
        `\\begin{longtable}{${layout}}`,
        `${caption} \\\\`,
        ...head,
        "\\endfirsthead",
        ...head,
        "\\endhead",
        ...body,
        "\\bottomrule",
        "\\end{longtable}",
      ]
    : ["\\begin{table}", "\\centering", caption, ...fitted, "\\end{table}"];
  return `% \\usepackage{booktabs, ${isLong ? "longtable" : "graphicx"}}\n${lines.join("\n")}\n`;
}
