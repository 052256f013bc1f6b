import { SCENES } from "../../scenes/scenes.ts";
import { formatPatchSize } from "../../settings/parse.ts";
import { parseSetting, type Settings } from "../../settings/schema.ts";
import { METHODS, type MethodName, PAPER_METHODS } from "../../solver/methods/methods.ts";
import type { Axis } from "../plotData.ts";
import { halvings, plainChoice } from "../choices.ts";
import { allContenders, type Contender, matchedNote, METHODS_CHOICE } from "../contenders.ts";
import { aspectStrip, CLOSING_IN, known, sampleX0 } from "../sliverSamples.ts";
import type { Measure, Study, StudyPlot } from "../study.ts";
import { caseCell, cell, type Table } from "../table.ts";
import { patchSizeAxis } from "../vocabulary.ts";

/** The paper's methods, the repair of S, and the user's own. */
const USUAL: readonly MethodName[] = [...PAPER_METHODS, "Scell", "own"];

const CONSTANTS = [
  {
    quantity: "infSup",
    field: "worstMode",
    symbol: "β",
    name: "Stability constant",
    norm: "the paper's norm",
  },
  {
    quantity: "infSupL2",
    field: "worstModeL2",
    symbol: "β in L²",
    name: "Classical constant",
    norm: "the classical norm",
  },
] as const;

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
      lead: "The theorem says that S keeps the constant away from zero however thin the rows get. With S₂ it falls like thin², but only in the paper's norm, which sees steps across thin rows.",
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
          ? "With a higher degree, S is the only one of the paper's three to keep control at the slivers. Its worst mode sits elsewhere."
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

const CUBIC_LEAD =
  "With degree 3 on thin quadrilaterals, S too loses stability: like thin² if a thin row lies on a wall, as here, and like thin otherwise. A cubic can climb across a thin cell with no normal slope on any edge. S_cell sees that, and stays stable.";

/** For one set-up: a plot and a table of each constant, and the aspect ratios. */
function reportSetup(
  { name, axis, values }: Series,
  { settings: fixed, detail }: Series["setups"][number],
  degree: Settings["degree"],
  contenders: Contender[],
  measure: Measure,
) {
  const isDense = name === "x0";
  const title = `${SCENES[fixed.scene].title}, ${detail}`;
  const runs = contenders.map((method) => ({
    ...method,
    cases: values.map((x) => {
      const settings = { ...fixed, ...method.settings(), degree, [name]: x };
      return { x, settings, found: measure("stability", settings) };
    }),
  }));
  const aspects = runs[0].cases.map(({ x, settings, found }) => ({ x, y: found("worstAspect"), settings }));
  const constants = CONSTANTS.map(({ quantity, field, symbol, name: heading, norm }) => {
    const curves = runs.map(({ matchedLabel, style, cases }) => ({
      label: matchedLabel,
      ...style,
      points: cases.map(({ x, settings, found }) => ({ x, y: found(quantity), settings, field })),
    }));
    const plot: StudyPlot = {
      title: `${title}, in ${norm}`,
      shape: isDense ? "wide" : "tall",
      x: axis,
      y: { label: symbol, log: true },
      series: isDense
        ? curves.map((curve) => ({ ...curve, points: known(curve.points), marker: "none" }))
        : curves,
    };
    const table: Table = {
      title: `${heading} with degree ${degree} and γ = 0.01: ${title.replace(/^./, (first) => first.toLowerCase())}`,
      isLong: isDense,
      labels: [axis.label],
      columns: [{ label: "aspect ratio", quiet: true }, ...curves.map(({ label }) => ({ label }))],
      rows: aspects.map(({ x, y, settings }, k) => ({
        labels: [name === "H" ? formatPatchSize(x) : String(x)],
        cells: [cell(y), ...curves.map(({ points }) => caseCell(points[k]))],
        settings,
        field,
      })),
    };
    return { plot, table };
  });
  const line = { label: detail, points: known(aspects), colour: 5, marker: "none" as const };
  const strips = isDense ? [aspectStrip("Worst aspect ratio of a fluid cell", axis, [line])] : [];
  return {
    plots: [...constants.map(({ plot }) => plot), ...strips],
    tables: constants.map(({ table }) => table),
  };
}

export const stability: Study = {
  title: "Stability constant",
  summary:
    "How firmly the equations hold the worst pressure, in the norm of the paper's theorem and in the classical one.",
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
    methods: METHODS_CHOICE,
  },
  takes: ["weights"],
  report(chosen, measure, work) {
    const degree = parseSetting("degree", chosen.degree);
    const series = seriesOver(chosen.over, degree);
    const contenders = allContenders(work).filter(
      ({ stab }) =>
        METHODS[stab].highestDegree >= degree && (chosen.methods === "all" || USUAL.includes(stab)),
    );
    const reports = series.setups.map((setup) => reportSetup(series, setup, degree, contenders, measure));
    return {
      lead: degree === 3 && series.name === "thin" ? CUBIC_LEAD : series.lead,
      plots: reports.flatMap(({ plots }) => plots),
      tables: CONSTANTS.flatMap((_, k) => reports.map(({ tables }) => tables[k])),
      notes: [
        "Each constant is the smallest |λ| of K x = λ N x, for the symmetric system K and the Gram matrix N of a norm. The classical norm is ‖∇v‖² + ‖p‖², and the paper's adds H²‖∇p‖².",
        "S_cell is not in the paper. It is S plus γH² (∇p, ∇ψ) on the anisotropic cells.",
        matchedNote(contenders),
        ...(degree > 1 ? ["Values of S_cip below about 10⁻¹³ are at the level of rounding errors."] : []),
      ],
    };
  },
};
