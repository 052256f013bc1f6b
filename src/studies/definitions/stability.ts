import { SCENES } from "../../scenes/scenes.ts";
import { formatPatchSize } from "../../settings/parse.ts";
import { parseSetting, type Settings } from "../../settings/schema.ts";
import type { Axis } from "../plotData.ts";
import { halvings, plainChoice } from "../choices.ts";
import { aspectStrip, CLOSING_IN, known, sampleX0 } from "../sliverSamples.ts";
import type { Study, StudyPlot } from "../study.ts";
import { caseCell, cell, type Table } from "../table.ts";
import { matched, MATCHED_NOTE, matchedLabel, patchSizeAxis, STAB_NAMES } from "../vocabulary.ts";

const VARIANTS = [
  ...STAB_NAMES.map((stab) => ({ label: matchedLabel(stab), settings: matched(stab) })),
  { label: `${matchedLabel("Scip")}, all jumps`, settings: { ...matched("Scip"), jumps: "all" as const } },
];

const THIN = [0.5, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5, 1e-5];

interface Series {
  name: "thin" | "x0" | "H";
  lead: string;
  axis: Axis;
  values: number[];
  /** One plot each, with what its title says of the fixed settings. */
  setups: { settings: Partial<Settings> & Pick<Settings, "scene">; detail: string }[];
}

function seriesOver(name: string, degree: number): Series {
  if (name === "thin") {
    const H = degree === 1 ? 1 / 4 : 1 / 2;
    return {
      name,
      lead: "The theorem says that S keeps the constant away from zero however thin the rows get. With S₂ it falls like thin².",
      axis: { label: "thin", log: true },
      // Thinner rows would take S_cip of a higher degree below what rounding resolves.
      values: THIN.filter((thin) => degree === 1 || thin >= 1e-3),
      setups: (["layers", "strip"] as const).map((scene) => ({
        settings: { scene, H },
        detail: `H = ${formatPatchSize(H)}`,
      })),
    };
  }
  if (name === "x0") {
    const H = degree === 1 ? 1 / 8 : 1 / 4;
    return {
      name,
      lead:
        degree > 1
          ? "With a higher degree, only S keeps control at the slivers. Its worst mode sits elsewhere."
          : "Here the slivers are too few to trouble S or S_cip, whose worst mode sits in a corner of the square. S₂ loses control at most of them.",
      axis: { label: "x₀", range: [0, H] },
      values: sampleX0(H, H / 25, H, [...CLOSING_IN, 1e-3]).map(({ x0 }) => x0),
      setups: [{ settings: { scene: "circle", H }, detail: `H = ${formatPatchSize(H)}` }],
    };
  }
  const values = halvings(1 / 2, degree === 1 ? 1 / 32 : 1 / 8);
  return {
    name: "H",
    lead: "A stable method keeps the constant away from zero as the mesh is refined.",
    axis: patchSizeAxis(values),
    values,
    setups: [
      { settings: { scene: "layers" }, detail: "thin = 0.001" },
      { settings: { scene: "circle", x0: 0.005 }, detail: "x₀ = 0.005" },
    ],
  };
}

const CUBIC_NOTE =
  "With degree 3 on thin quadrilaterals, S too loses stability, like thin². A cubic can climb across a thin cell with no normal slope on any edge, which the paper's lemma overlooks.";

export const stability: Study = {
  title: "Stability constant",
  summary: "The constant of the paper's stability theorem: how firmly the equations hold the worst pressure.",
  inPaper: false,
  field: "worstMode",
  choices: {
    over: {
      label: "Plot over",
      options: [
        { value: "thin", label: "thin" },
        { value: "x0", label: "x₀" },
        { value: "H", label: "H" },
      ],
    },
    degree: plainChoice("Degree", ["1", "2", "3"]),
  },
  report(chosen, measure) {
    const degree = parseSetting("degree", chosen.degree);
    const { name, lead, axis, values, setups } = seriesOver(chosen.over, degree);
    const isDense = name === "x0";
    const plots: StudyPlot[] = [];
    const tables = setups.map(({ settings: fixed, detail }): Table => {
      const title = `${SCENES[fixed.scene].title}, ${detail}`;
      const curves = VARIANTS.map(({ label, settings: variant }) => ({
        label,
        points: values.map((x) => {
          const settings = { ...fixed, ...variant, degree, [name]: x };
          const found = measure("stability", settings);
          return { x, y: found("infSup"), aspect: found("worstAspect"), settings };
        }),
      }));
      plots.push({
        title,
        shape: isDense ? "wide" : "tall",
        x: axis,
        y: { label: "stability constant", log: true },
        series: curves.map(({ label, points }, k) => ({
          label,
          points: isDense ? known(points) : points,
          line: k < 2 ? "solid" : "dashed",
          marker: isDense ? "none" : k < 2 ? "filled" : "open",
        })),
      });
      const [{ points: first }] = curves;
      if (isDense) {
        const points = known(first.map((point) => ({ ...point, y: point.aspect })));
        plots.push(
          aspectStrip("Worst aspect ratio of a fluid cell", axis, [
            { label: detail, points, colour: 5, marker: "none" },
          ]),
        );
      }
      return {
        title: `Stability constant with degree ${degree} and γ = 0.01: ${title.replace(/^./, (first) => first.toLowerCase())}`,
        isLong: isDense,
        labels: [axis.label],
        columns: [{ label: "aspect ratio", quiet: true }, ...curves.map(({ label }) => ({ label }))],
        rows: first.map(({ x, aspect, settings }, k) => ({
          labels: [name === "H" ? formatPatchSize(x) : String(x)],
          cells: [cell(aspect), ...curves.map(({ points }) => caseCell(points[k]))],
          settings,
        })),
      };
    });
    return {
      lead: degree === 3 && name === "thin" ? CUBIC_NOTE : lead,
      plots,
      tables,
      notes: [
        "The constant is the smallest |λ| of K x = λ N x, for the symmetric system K and the Gram matrix N of the triple norm.",
        MATCHED_NOTE,
        ...(degree > 1 ? ["Values of S_cip below about 10⁻¹³ are at the level of rounding errors."] : []),
      ],
    };
  },
};
