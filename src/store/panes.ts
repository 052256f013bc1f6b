/** What a pane of Compare shows: a method with the choices that are its own, as in "BP:shortest:0.1", or something else. */
import { parseChoice, parseNumber, quote } from "../settings/parse.ts";
import { parseSetting, type Settings } from "../settings/schema.ts";
import { InputError } from "../solver/inputError.ts";
import { CELL_SIZES } from "../solver/methods/method.ts";
import { METHOD_NAMES, METHODS, type MethodName } from "../solver/methods/methods.ts";
import { items, type Param } from "./param.ts";

/** "difference" is the first method on show less the second. */
const OTHER_KINDS = ["exact", "pinned", "difference"] as const;

export type PaneKind = MethodName | `${MethodName}:${string}` | (typeof OTHER_KINDS)[number];
export const PANE_COUNT: [fewest: number, most: number] = [2, 4];

/** The name of the pinned pane's solve. */
export const PINNED_SOLVE = "pinned";

/** What is left out follows the controls. */
export interface PaneMethod {
  stab: MethodName;
  cellSize?: Settings["cellSize"];
  gamma?: number;
}

export function paneOf({ stab, cellSize, gamma }: PaneMethod): PaneKind {
  const { uses } = METHODS[stab];
  const choices = [uses.includes("cellSize") && cellSize, uses.includes("gamma") && gamma?.toString()];
  return choices.some(Boolean) ? `${stab}:${choices.filter(Boolean).join(":")}` : stab;
}

/** Nothing for a pane that is no live method's. Throws an InputError for a bad choice. */
export function methodOf(pane: string): PaneMethod | undefined {
  const [word, ...choices] = pane.split(":");
  const stab = METHOD_NAMES.find((name) => name === word);
  if (!stab) return undefined;
  const method: PaneMethod = { stab };
  for (const choice of choices) {
    const name = Number.isNaN(parseNumber(choice)) ? "cellSize" : "gamma";
    if (!METHODS[stab].uses.includes(name))
      throw new InputError(`In panes, ${stab} does not take ${quote(choice)}: it has no ${name}.`);
    if (name === "gamma") method.gamma = parseSetting(name, choice);
    else method.cellSize = parseChoice("In panes, the cell size", choice, CELL_SIZES);
  }
  return method;
}

export const methodsOf = (panes: readonly PaneKind[]): PaneMethod[] =>
  panes.flatMap((pane) => methodOf(pane) ?? []);

function parsePane(name: string, text: string): PaneKind {
  const [word, ...choices] = text.split(":");
  const kind = parseChoice(name, word, [...METHOD_NAMES, ...OTHER_KINDS]);
  const method = methodOf([kind, ...choices].join(":"));
  if (method || choices.length === 0) return method ? paneOf(method) : kind;
  throw new InputError(`In ${name}, ${kind} does not take ${quote(choices[0])}: it is no method.`);
}

export const panesParam: Param<readonly PaneKind[]> = {
  fallback: ["S", "Scip"],
  parse(name, text) {
    const [list, [fewest, most]] = [items(text), PANE_COUNT];
    if (list.length >= fewest && list.length <= most) return list.map((item) => parsePane(name, item));
    throw new InputError(`${name} must list ${fewest} to ${most} names, not ${quote(text)}.`);
  },
  format: (panes) => panes.join(","),
};

/**
 * What a pane solves. Its method gets the multiple of γ that makes it as strong as S on square cells, unless the pane has
 * a γ of its own. Taylor-Hood stops at its highest degree, so that it can check a stabilised method of any degree.
 */
export function paneSettings({ stab, cellSize, gamma }: PaneMethod, shared: Settings): Settings {
  const { gammaFactor, highestDegree, extraVelocityDegree } = METHODS[stab];
  const weights =
    gamma === undefined
      ? { gamma: gammaFactor * shared.gamma, gamma0: gammaFactor * shared.gamma0 }
      : { gamma, gamma0: shared.gamma0 === shared.gamma ? gamma : shared.gamma0 };
  const degree = extraVelocityDegree && shared.degree > highestDegree ? highestDegree : shared.degree;
  return { ...shared, ...weights, stab, degree, cellSize: cellSize ?? shared.cellSize };
}

/** What is solved for the view on show, apart from a pinned pane. */
export function settingsOnShow(state: {
  view: string;
  panes: readonly PaneKind[];
  settings: Settings;
}): Settings[] {
  const { view, panes, settings } = state;
  return view === "compare" ? methodsOf(panes).map((method) => paneSettings(method, settings)) : [settings];
}
