import { formatPatchSize, parseNumber } from "../../settings/parse.ts";
import { DOUBTFUL_SENSITIVITY } from "../../run/sensitivityNotice.ts";
import { halvings, patchSizeChoice, plainChoice, sceneChoice } from "../choices.ts";
import { allContenders, matchedNote } from "../contenders.ts";
import type { Measure, Study, StudyPlot } from "../study.ts";
import { cell, type Table } from "../table.ts";
import { contestFinding, overallFinding } from "../trials/findings.ts";
import { trialProblems } from "../trials/problems.ts";
import {
  type Contest,
  contestOn,
  type Entry,
  percent,
  ROUGH,
  SCORE_NAMES,
  SCORES,
  type ScoreName,
  WEAK,
  WRONG,
} from "../trials/scoreboard.ts";

/** The meshes of the curves of error against time. */
const SIZES = [1 / 4, 1 / 8, 1 / 12];

const COST_SCORES = ["pressureError", "gradientError", "milliseconds", "unknowns"] as const;

const columnsOf = (names: readonly ScoreName[]) =>
  names.map((name) => ({ label: name === "milliseconds" ? "time in ms" : SCORES[name].label }));

function cellsOf(scores: Entry["scores"], names: readonly ScoreName[]) {
  return names.map((name) => {
    const value = scores[name];
    return value === undefined
      ? undefined
      : cell(value, (known) => SCORES[name].format(known).replace(" ms", ""));
  });
}

function scoreTable(contests: Contest[], title: string): Table {
  return {
    title,
    labels: ["Problem", "Method", "Verdict"],
    columns: columnsOf(SCORE_NAMES),
    rows: contests.flatMap(({ title, entries }) =>
      entries.map(({ method, verdict = "", scores, settings }) => ({
        labels: [title, method.label, verdict],
        cells: cellsOf(scores, SCORE_NAMES),
        settings,
      })),
    ),
  };
}

/** Per method, its error and time on each mesh. The user's mesh is only one. */
function costCurves({ entries, imported, settingsAt }: Contest, measure: Measure) {
  return entries.map(({ method, settings: own, scores: ownScores }) => {
    if (imported) return { method, runs: [{ size: "", settings: own, scores: ownScores }] };
    const runs = SIZES.map((H) => {
      const settings = { ...own, ...settingsAt(H) };
      // The table has the case of its own H already, and fills in before the finer ones.
      const trial =
        H === own.H
          ? measure("fullTrial", settings)
          : measure("trial", settings, { later: H < Number(own.H) });
      const scores = Object.fromEntries(COST_SCORES.map((name) => [name, trial(name)]));
      return { size: formatPatchSize(H), settings, scores };
    });
    return { method, runs };
  });
}

function reportCosts(contest: Contest, measure: Measure): { plot: StudyPlot; table: Table } {
  const { title, truth, imported } = contest;
  const curves = costCurves(contest, measure);
  return {
    plot: {
      title: `${title}: error against solve time${imported ? "" : `, for H = ${SIZES.map(formatPatchSize).join(", ")}`}`,
      x: { label: "solve time in ms", log: true },
      y: { label: truth ? "error of p in %" : "distance from Taylor-Hood in %", log: true },
      series: curves.map(({ method, runs }) => ({
        label: method.label,
        ...method.style,
        points: runs.map(({ settings, scores: { milliseconds = NaN, pressureError = NaN } }) => ({
          x: milliseconds,
          y: 100 * pressureError,
          settings,
        })),
      })),
    },
    table: {
      title: `${title}: error and cost on each mesh`,
      isLong: true,
      labels: ["Method", "H"],
      columns: columnsOf(COST_SCORES),
      rows: curves.flatMap(({ method, runs }) =>
        runs.map(({ size, settings, scores }) => ({
          labels: [method.label, size],
          cells: cellsOf(scores, COST_SCORES),
          settings,
        })),
      ),
    },
  };
}

export const methods: Study = {
  title: "Which method?",
  summary:
    "Every method on three kinds of thin cells, and on your own mesh: error, stability, sensitivity and cost.",
  inPaper: false,
  field: "pressure",
  choices: {
    H: patchSizeChoice("H", halvings(1 / 4, 1 / 16), 1 / 8),
    gamma: plainChoice("γ", ["0.001", "0.01", "0.1"], "0.01"),
    gap: plainChoice("Gap", ["0.1", "0.02", "0.002"], "0.02"),
    costs: { ...sceneChoice("layers", "stream", "gap", "mesh"), label: "Problem of the plot", ofPlot: true },
  },
  takes: ["weights", "mesh"],
  report(chosen, measure, work) {
    const [H, gamma, gap] = [chosen.H, chosen.gamma, chosen.gap].map(parseNumber);
    const contenders = allContenders(work);
    const contests = trialProblems(H, gap, work).map((problem) =>
      contestOn(problem, contenders, H, gamma, measure),
    );
    const plotted = contests.find(({ scene }) => scene === chosen.costs) ?? contests[0];
    const { plot, table: costTable } = reportCosts(plotted, measure);
    return {
      lead:
        overallFinding(contests) ??
        "Each method is being solved on each problem. The verdicts follow from the numbers.",
      scoreboard: contests,
      plots: [plot],
      tables: [
        scoreTable(contests, `All methods with degree 1, H = ${chosen.H} and γ = ${chosen.gamma}`),
        costTable,
      ],
      notes: [
        ...(work.mesh
          ? []
          : ["Open a mesh, and it is tried too. So is a method of your own, once its weights are typed."]),
        `A result is wrong if the L² error of its pressure is over ${percent(WRONG)} of the true pressure's norm. It is rough if the error of the gradient is over ${percent(ROUGH)}, and otherwise it holds. A verdict is for these settings only: try the others above.`,
        ...contests.map((contest) =>
          `${contest.title}, ${contest.detail}, against ${contest.truth ?? "Taylor-Hood on the same mesh, which may itself be off where that is coarse"}. ${contestFinding(contest)}`.trim(),
        ),
        `β is the stability constant in the paper's norm, which sees the pressure's gradient, and β in L² the classical one. One below ${percent(WEAK)} of the largest on its problem is marked as poor. A large constant does not make a method accurate.`,
        `The sensitivity is the share of the pressure that the stabilisation makes. Over ${percent(DOUBTFUL_SENSITIVITY)} it is a warning, and it is no bound.`,
        `${matchedNote(contenders)} “All jumps” is S_cip as the paper prints it, with jumps between patches too. On an imported mesh it always has them.`,
        "Times are of this device, from the mesh to the solution with nothing reused. They vary with its load.",
      ],
    };
  },
};
