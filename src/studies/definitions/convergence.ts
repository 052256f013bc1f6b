import { formatCount } from "../../notation/numbers.ts";
import { withDefaults } from "../../scenes/resolve.ts";
import { SCENES } from "../../scenes/scenes.ts";
import { formatPatchSize } from "../../settings/parse.ts";
import type { Settings } from "../../settings/schema.ts";
import { InputError } from "../../solver/inputError.ts";
import { MAX_VERTICES } from "../../solver/mesh/imported/limits.ts";
import { refineUniformly } from "../../solver/mesh/imported/refine.ts";
import type { ImportedMesh } from "../../solver/mesh/importedMesh.ts";
import { methodLabel } from "../../solver/methods/methods.ts";
import { plainChoice } from "../choices.ts";
import { listOf } from "../contenders.ts";
import type { Study, StudyPlot } from "../study.ts";
import { cell, orderCell } from "../table.ts";
import type { PosedProblem } from "../userWork.ts";
import { ERRORS, type Norm, patchSizeAxis } from "../vocabulary.ts";

const SHOWN: Norm[] = ["velocityH1", "velocityL2", "pressureL2"];
const SUBJECTS = ["the velocity's gradient", "the velocity", "the pressure"];
const COARSEST = 1 / 4;
/** Below this share of the solution, an error is rounding noise and has no order. */
const NOISE = 1e-9;

const EXAMPLE: PosedProblem = { settings: { scene: "layers", exact: "sin(x) cos(y), -cos(x) sin(y), x y" } };

interface Level extends PosedProblem {
  size: number;
  label: string;
}

const finer = new WeakMap<ImportedMesh, ImportedMesh>();

/** Built-in meshes halve H. An imported one is refined for as long as the result may be within the limits. */
function levelsOf({ settings, imported }: PosedProblem, count: number): Level[] {
  const levels: Level[] = [];
  for (let mesh = imported; levels.length < count;) {
    const size = (imported ? 1 : COARSEST) / 2 ** levels.length;
    if (!mesh) levels.push({ size, label: formatPatchSize(size), settings: { ...settings, H: size } });
    else levels.push({ size, label: formatCount(mesh.cells.length / 4), settings, imported: mesh });
    if (!mesh || levels.length === count) continue;
    if (2 * mesh.points.length > MAX_VERTICES) break;
    finer.set(mesh, finer.get(mesh) ?? refineUniformly(mesh));
    mesh = finer.get(mesh);
  }
  return levels;
}

const doubted = new WeakMap<PosedProblem, string[]>();

/** What is marked in the problem's picture, such as a solution that is not divergence-free. */
function doubtsOn(posed: PosedProblem, settings: Settings): string[] {
  try {
    const problem = doubted.has(posed) ? undefined : SCENES[settings.scene].problem(settings, posed.imported);
    if (problem?.kind === "steady")
      doubted.set(
        posed,
        (problem.notices ?? []).flatMap(({ message, places }) => (places ? [message] : [])),
      );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    doubted.set(posed, []);
  }
  return doubted.get(posed) ?? [];
}

function hasExact({ settings }: PosedProblem): boolean {
  const complete = withDefaults(settings);
  return SCENES[complete.scene].exact?.(complete) !== undefined;
}

export const convergence: Study = {
  title: "Your convergence",
  summary: "The errors of the problem and the method that you have set, on finer and finer meshes.",
  inPaper: false,
  field: "velocityError",
  choices: { meshes: plainChoice("Meshes", ["2", "3", "4", "5"], "3") },
  takes: ["problem"],
  report(chosen, measure, { problem }) {
    const posed = problem && hasExact(problem) ? problem : EXAMPLE;
    const levels = levelsOf(posed, Number(chosen.meshes));
    const first = withDefaults(levels[0].settings);
    const size = measure("norms", levels[0].settings, { imported: posed.imported });
    const scaleOf = (norm: Norm) =>
      size(norm) + (norm === "pressureL2" ? first.viscosity * size("velocityH1") : 0);
    const cases = levels.map((level) => ({
      ...level,
      error: measure("errors", level.settings, { imported: level.imported }),
      // A refined mesh exists only here.
      opens: level.imported === posed.imported ? level.settings : undefined,
    }));
    const isNoise = (norm: Norm, k: number) => cases[k].error(norm) <= NOISE * scaleOf(norm);
    const order = (norm: Norm, k: number) =>
      k > 0 && !isNoise(norm, k)
        ? orderCell(Math.log2(cases[k - 1].error(norm) / cases[k].error(norm)))
        : undefined;

    const last = cases.length - 1;
    const orders = SHOWN.flatMap((norm, k) => {
      const found = order(norm, last)?.text;
      return found ? `${found} for ${SUBJECTS[k]}` : [];
    });
    const finding = SHOWN.every((norm) => isNoise(norm, last))
      ? "The errors are rounding noise: the elements hold this solution exactly."
      : orders.length > 0
        ? `From the last two meshes, the order is ${listOf(orders)}.`
        : "";
    const standIn = `Your problem has no exact solution, so this is an example: ${EXAMPLE.settings.exact} on thin layers. Type yours under “Your own problem”.`;
    const sizes = cases.map((one) => one.size);
    const plots = SHOWN.map((norm): StudyPlot => ({
      title: ERRORS[norm].title,
      x: posed.imported
        ? {
            label: "cell size, relative to the file's",
            log: true,
            ticks: sizes.map((value) => ({ value, label: formatPatchSize(value) })),
          }
        : patchSizeAxis(sizes),
      y: { label: ERRORS[norm].symbol, log: true },
      series: [
        {
          label: methodLabel(first),
          points: cases.map(({ size, error, opens }) => ({
            x: size,
            y: error(norm) || NaN,
            settings: opens,
          })),
        },
      ],
    }));
    return {
      lead: [...(posed === EXAMPLE ? [standIn] : []), ...doubtsOn(posed, first), finding].join(" ").trim(),
      plots,
      tables: [
        {
          title: `Errors and orders on ${posed.imported ? "your mesh" : `the scene ${first.scene}`}, with ${methodLabel(first)} of degree ${first.degree}`,
          labels: [posed.imported ? "Cells" : "H"],
          columns: SHOWN.flatMap((norm) =>
            ["error", "order"].map((label) => ({ group: ERRORS[norm].symbol, label })),
          ),
          rows: cases.map(({ label, error, opens }, k) => ({
            labels: [label],
            cells: SHOWN.flatMap((norm) => [cell(error(norm)), order(norm, k)]),
            settings: opens,
          })),
        },
      ],
      notes: [
        ...(cases.length < Number(chosen.meshes) ? ["A finer mesh would pass the size limit."] : []),
        `Each order compares a mesh with the one before, and errors at the level of rounding get none. ${posed.imported ? "Each refinement cuts every cell into four, and the boundary stays the file's polygon." : ""}`.trim(),
      ],
    };
  },
};
