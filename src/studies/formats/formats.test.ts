import { expect, test } from "vitest";
import { readChoices } from "../choices.ts";
import { reportStudy } from "../plan.ts";
import { STUDIES } from "../studies.ts";
import { cell, comparison, comparisonColumns, significant } from "../table.ts";
import { TABLE_FORMATS } from "./formats.ts";

const table = {
  title: "Errors of S₂, with γ = 0.04",
  labels: ["H"],
  columns: comparisonColumns("‖∇(p − p_h)‖"),
  rows: [
    { labels: ["1/4"], cells: comparison("2.50", cell(2.4375)) },
    { labels: ["1/8"], cells: comparison("1.60e-9", cell(NaN)) },
  ],
};

test("text is aligned", () => {
  expect(TABLE_FORMATS.text(table).split("\n")).toEqual([
    "Errors of S₂, with γ = 0.04",
    "                ‖∇(p − p_h)‖",
    "H        paper   ours  diff.",
    "─".repeat(28),
    "1/4       2.50  2.438  −2.5%",
    "1/8  1.60·10⁻⁹      –      –",
    "",
  ]);
});

test("CSV has every digit, and nothing that a spreadsheet takes for a date", () => {
  const [head, first, second] = TABLE_FORMATS.csv(table).split("\n");
  expect(head).toBe("H,‖∇(p − p_h)‖ paper,‖∇(p − p_h)‖ ours,‖∇(p − p_h)‖ diff.");
  expect(first).toMatch(/^0\.25,2\.5,2\.4375,-2\.5/);
  expect(second).toBe("0.125,1.6e-9,,");
});

test("LaTeX sets symbols as mathematics and words as text", () => {
  const latex = TABLE_FORMATS.latex(table);
  expect(latex).toContain(String.raw`\caption{Errors of $S_{2}$, with $\gamma  =$ 0.04}`);
  expect(latex).toContain(String.raw`\multicolumn{3}{c}{$\|\nabla (p - p_{h})\|$}`);
  expect(latex).toContain(String.raw`1/4 & 2.50 & 2.438 & $-2.5\%$ \\`);
  expect(latex).toContain(String.raw`1/8 & $1.60\cdot 10^{-9}$ & -- & -- \\`);
});

test("numbers are rounded once, and keep their size", () => {
  expect([9999.7, 99999.7, 0.00099997, -0.5, 0].map((value) => significant(value, 4))).toEqual([
    "10000",
    "1.000·10⁵",
    "0.001000",
    "−0.5000",
    "0.000",
  ]);
});

test("LaTeX sets a wide table smaller, and continues one that is wider still after a whole group", () => {
  const longTable = (groups: string[]) =>
    TABLE_FORMATS.latex({
      ...table,
      isLong: true,
      columns: groups.flatMap((group) => comparisonColumns(group)),
      rows: [{ labels: ["1/4"], cells: groups.flatMap(() => comparison("2.50", cell(2.4375))) }],
    });
  expect(longTable(["one"])).not.toContain("footnotesize");
  expect(longTable(["one", "two", "three"]).match(/footnotesize|begin\{longtable/g)).toHaveLength(2);
  const parts = longTable(["one", "two", "three", "four", "five"]).split("\\begin{longtable}").slice(1);
  expect(parts.map((part) => part.split("2.438").length - 1)).toEqual([3, 2]);
  expect(parts[1]).toMatch(/\(continued\)[^]*multicolumn\{3\}\{c\}\{four\}/);
});

test("every study's LaTeX is plain ASCII, which pdflatex reads without further packages", () => {
  for (const study of Object.values(STUDIES)) {
    const { tables } = reportStudy(study, readChoices(study, {}), new Map());
    expect(
      tables
        .map(TABLE_FORMATS.latex)
        .join("")
        .match(/[^\n -~]/g),
    ).toBeNull();
  }
});
