import { READING } from "../choices.ts";
import { sampleX0 } from "../sliverSamples.ts";
import type { Study } from "../study.ts";
import { cell, comparison, comparisonColumns, significant, type Table } from "../table.ts";

const H = 1 / 8;
const LAST_X0 = 0.05;

const ROWS = [
  { printed: 0, reproduced: 0.001, values: ["4.99e-3", "2.28e-5", "220", "0.136", "3.97e-3", "15.8"] },
  { printed: 0.006, reproduced: 0.005, values: ["5.85e-3", "1.65e-9", "3.55e6", "0.140", "3.30e-5", "1890"] },
  { printed: 0.015, reproduced: 0.014, values: ["5.84e-3", "6.98e-9", "8.37e5", "0.145", "7.20e-5", "885"] },
  { printed: 0.045, reproduced: 0.044, values: ["4.93e-3", "1.86e-4", "26.6", "0.141", "0.0125", "5.12"] },
];
const QUANTITIES = [
  "Largest area",
  "Smallest area",
  "Their ratio",
  "Longest edge",
  "Shortest edge",
  "Aspect ratio",
];

export const table3: Study = {
  title: "Table 3: mesh properties",
  summary: "How thin the cells get at four positions of the circle, with H = 1/8.",
  inPaper: true,
  field: "aspect",
  choices: { reading: READING },
  report({ reading }, measure) {
    const asPrinted = reading === "printed";
    const at = (x0: number) => ({ scene: "circle", H, x0 }) as const;
    const cases = ROWS.map((row) => {
      const settings = at(asPrinted ? row.printed : row.reproduced);
      const mesh = measure("mesh", settings);
      const [areaMax, areaMin] = [mesh("areaMax"), mesh("areaMin")];
      return {
        ...row,
        settings,
        ours: [areaMax, areaMin, areaMax / areaMin, mesh("edgeMax"), mesh("edgeMin"), mesh("aspectMax")],
      };
    });
    const part = (subject: string, quantities: number[]): Table => ({
      title: `${subject} against the paper's Table 3, as ${reading}`,
      labels: ["Paper's x₀", "Our x₀"],
      columns: quantities.flatMap((k) => comparisonColumns(QUANTITIES[k])),
      rows: cases.map(({ printed, settings, values, ours }) => ({
        labels: [String(printed), String(settings.x0)],
        cells: quantities.flatMap((k) =>
          comparison(
            values[k],
            cell(ours[k], (value) => significant(value, 3)),
          ),
        ),
        settings,
      })),
    });
    const ours = sampleX0(H, 0.001, LAST_X0, []).map(({ x0 }) => ({
      x: x0,
      y: measure("mesh", at(x0))("aspectMax"),
      settings: at(x0),
    }));
    const papers = cases.map(({ settings, values }) => ({
      x: settings.x0,
      y: Number(values[5]),
      settings,
      note: "a row of Table 3",
    }));
    return {
      lead: asPrinted
        ? "At the printed positions the two extreme meshes are far milder than the table says, because each row belongs one step of 0.001 away."
        : "The table's rows belong to x₀ = 0.001, 0.005, 0.014 and 0.044, each one step of 0.001 away from the printed position.",
      tables: [part("Cell areas", [0, 1, 2]), part("Edges and aspect ratios", [3, 4, 5])],
      plots: [
        {
          title: "Worst aspect ratio as the circle moves",
          shape: "wide",
          x: { label: "x₀" },
          y: { label: "aspect ratio", log: true },
          series: [
            { label: "ours", points: ours },
            { label: `paper, placed as ${reading}`, points: papers, line: "none", marker: "open" },
          ],
        },
      ],
      notes: [
        "As in the paper, all cells count, those inside the hole too. An aspect ratio is a cell's longest edge over its shortest.",
      ],
    };
  },
};
