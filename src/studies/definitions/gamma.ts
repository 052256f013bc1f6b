import { formatTyped } from "../../notation/numbers.ts";
import { parseSetting } from "../../settings/schema.ts";
import { METHODS, PAPER_METHODS } from "../../solver/methods/methods.ts";
import { halvings, patchSizeChoice, sceneChoice } from "../choices.ts";
import { allContenders, contender, matchedNote, METHODS_CHOICE, variantsOf } from "../contenders.ts";
import type { Study } from "../study.ts";
import { caseCell, cell } from "../table.ts";
import { ERRORS, type Norm, NORMS } from "../vocabulary.ts";

/** 1, 2 and 5 in each decade from 10⁻⁶ to 100. */
const GAMMAS = Array.from({ length: 25 }, (_, k) => Number(`${[1, 2, 5][k % 3]}e${Math.floor(k / 3) - 6}`));

const PLOTTED = ["pressureL2", "pressureH1", "velocityL2", "velocityH1"] as const;

/** The place of the least error, or −1 while there is none. Cases without a result do not count. */
function bestOf(errors: number[]): number {
  return errors.indexOf(Math.min(...errors.filter(Number.isFinite)));
}

export const gamma: Study = {
  title: "Choosing γ",
  summary:
    "Too little stabilisation lets the pressure oscillate. Too much flattens it where the mean terms act.",
  inPaper: false,
  field: "pressure",
  choices: {
    scene: sceneChoice("circle", "layers", "strip"),
    H: patchSizeChoice("H", halvings(1 / 4, 1 / 32), 1 / 8),
    methods: METHODS_CHOICE,
  },
  takes: ["weights"],
  report(chosen, measure, work) {
    const contenders =
      chosen.methods === "all"
        ? allContenders(work).filter(({ stab }) => METHODS[stab].uses.includes("gamma"))
        : [...PAPER_METHODS.map((stab) => contender(stab)), ...variantsOf("own", work)];
    const fixed = { scene: parseSetting("scene", chosen.scene), H: parseSetting("H", chosen.H) };
    const runs = contenders.map((method) => {
      const cases = GAMMAS.map((gamma) => {
        const settings = { ...fixed, ...method.settings(gamma) };
        return { gamma, settings, error: measure("errors", settings) };
      });
      const curve = (norm: Norm) => {
        const best = bestOf(cases.map(({ error }) => error(norm)));
        const note =
          best === 0 || best === cases.length - 1 ? "best γ tried, at the end of the range" : "best γ";
        return cases.map(({ gamma, settings, error }, k) => ({
          x: gamma,
          y: error(norm),
          settings,
          note: k === best ? note : undefined,
        }));
      };
      return { ...method, cases, curve };
    });
    const setting = `on the scene ${fixed.scene} with H = ${chosen.H}`;
    return {
      lead: "Rings mark the best γ of each curve. The paper's choice for thin layers is γ = 0.01.",
      plots: PLOTTED.map((norm) => ({
        title: ERRORS[norm].title,
        shape: chosen.methods === "all" ? "wide" : undefined,
        x: { label: "γ", log: true },
        y: { label: ERRORS[norm].symbol, log: true },
        series: runs.map(({ stab, matchedLabel, style, curve }) => ({
          label: matchedLabel,
          points: curve(norm),
          ...style,
          // Among few curves, that of S_cip would hide under that of S.
          ...(chosen.methods === "paper" && { marker: "none", line: stab === "Scip" ? "dashed" : "solid" }),
        })),
      })),
      tables: [
        {
          title: `The best γ for each error, ${setting}`,
          labels: ["Stabilisation"],
          columns: NORMS.flatMap((norm) =>
            ["best γ", "error"].map((label) => ({ group: ERRORS[norm].symbol, label })),
          ),
          rows: runs.map(({ matchedLabel, curve }) => {
            const bests = NORMS.map((norm) => curve(norm).find(({ note }) => note));
            return {
              labels: [matchedLabel],
              cells: bests.flatMap((best) =>
                best
                  ? [caseCell({ ...best, y: best.x }, formatTyped), caseCell(best)]
                  : [cell(NaN), cell(NaN)],
              ),
              settings: bests[NORMS.indexOf("pressureL2")]?.settings,
            };
          }),
        },
        {
          title: `All errors, ${setting}`,
          isLong: true,
          labels: ["Stabilisation", "γ", "applied"],
          columns: NORMS.map((norm) => ({ label: ERRORS[norm].symbol })),
          rows: runs.flatMap(({ label, cases }) =>
            cases.map(({ gamma, settings, error }) => ({
              labels: [label, String(gamma), String(settings.gamma)],
              cells: NORMS.map((norm) => cell(error(norm))),
              settings,
            })),
          ),
        },
      ],
      notes: [
        `${matchedNote(contenders)} The axes and the best γ show the value before that factor.`,
        "γ takes the values 1, 2 and 5 in each decade from 10⁻⁶ to 100, and γ₀ follows it. A best γ at an end of that range is only the best that was tried.",
      ],
    };
  },
};
