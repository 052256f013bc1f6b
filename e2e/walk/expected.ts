/** What an address should show, from solves in Node that share nothing with the page's workers, caches or state. */
import { readFileSync } from "node:fs";
import { EXACT_COUNTERPART, FIELDS, type FieldName } from "../../src/fields/fields.ts";
import { readMesh } from "../../src/io/readMesh.ts";
import { settingsIn } from "../../src/lessons/states.ts";
import { cameraOf, NARROW_SCREEN } from "../../src/ui/parts/solve/storedCamera.ts";
import { summarise } from "../../src/render/summary.ts";
import { viewOf } from "../../src/render/testing/views.ts";
import { predictSize } from "../../src/run/limits.ts";
import type { Result } from "../../src/run/result.ts";
import { solveCase } from "../../src/run/solveCase.ts";
import { stepCount } from "../../src/settings/stepCount.ts";
import { isFlowInTime, SCENES } from "../../src/scenes/scenes.ts";
import { withDefaults } from "../../src/scenes/resolve.ts";
import type { Settings } from "../../src/settings/schema.ts";
import { InputError } from "../../src/solver/inputError.ts";
import { methodOf, methodsOf, paneSettings } from "../../src/store/panes.ts";
import { differenceOf } from "../../src/fields/difference.ts";
import { formatShare } from "../../src/ui/kit/formatShare.ts";
import { mainPart } from "../../src/ui/parts/solve/mainPart.ts";
import { type LinkState, readLink } from "../../src/store/link.ts";
import { firstScene } from "../../src/store/viewRules.ts";
import { formatRatio } from "../../src/ui/kit/format.ts";
import { formatCount, formatNumber, formatTyped } from "../../src/notation/numbers.ts";

export const EXAMPLE_NAME = "boundary-layer.msh";
const EXAMPLE = readMesh(readFileSync(`src/ui/parts/mesh/example/${EXAMPLE_NAME}`), EXAMPLE_NAME);
/** In unknowns of a linear solve. */
const MOST_WORK = 30_000;

export const settingsOf = ({ view, given }: LinkState) => withDefaults({ scene: firstScene(view), ...given });

interface Pane {
  settings: Settings;
  field: FieldName;
  /** In Compare. */
  kind?: string;
  subtracted?: Settings;
  /** Whether a locked scale holds for it. */
  shared?: boolean;
}

const OF_DIFFERENCE = ["velocity", "divergence", "vorticity"] as const;

function comparePanes(state: LinkState): Pane[] {
  const [first = { stab: "S" as const }, second] = methodsOf(state.panes);
  return state.panes.map((kind) => {
    const shared = settingsOf(kind === "pinned" ? { ...state, given: state.pinned } : state);
    const settings = paneSettings(
      kind === "pinned" ? { stab: shared.stab } : (methodOf(kind) ?? first),
      shared,
    );
    if (kind === "difference") {
      const field = OF_DIFFERENCE.find((name) => state.field.startsWith(name)) ?? "pressure";
      return { settings, kind, field, subtracted: second && paneSettings(second, shared) };
    }
    const keeps = kind !== "exact" || FIELDS[state.field].lives === "mesh" || /^exact/.test(state.field);
    const field = keeps ? state.field : EXACT_COUNTERPART[state.field];
    return { settings, kind, field: field ?? "exactPressure", shared: field !== undefined };
  });
}

export function panesOf(state: LinkState): Pane[] {
  const { view, leftField, field, patchLab } = state;
  const settings = settingsOf(state);
  if (view === "compare") return comparePanes(state);
  if (view === "flow" && settings.scene !== "ball") return [{ settings, field }];
  if (view !== "flow" && (view !== "explore" || patchLab)) return [];
  return [leftField, field].map((field) => ({ settings, field }));
}

const needsInfSup = (state: LinkState) => panesOf(state).some(({ field }) => FIELDS[field].needs?.infSup);

/** Whether the walk would spend its time waiting for this address. */
export function isLarge(address: string): boolean {
  const { state } = readLink(address);
  return panesOf(state).some(({ settings }) => {
    // A flow in time never comes to rest.
    if (isFlowInTime(settings)) return true;
    const steps = settings.scene === "ball" ? stepCount(settings) / 5 : 1;
    const iterates = SCENES[settings.scene].isNonlinear?.(settings) || needsInfSup(state);
    return predictSize(settings, EXAMPLE).unknowns * steps * (iterates ? 3 : 1) > MOST_WORK;
  });
}

/** The result, for the ball its frame at that time, or the message of a refusal. */
function solve(settings: Settings, options: object, time = Infinity): Result | string {
  try {
    const task = solveCase(settings, options);
    let frame: Result | undefined;
    for (let step = task.next(); ; step = task.next()) {
      if (step.done) return frame ?? step.value;
      if (step.value.frame?.steps[0].t <= time * (1 + 1e-9)) frame = step.value.frame;
    }
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

function accuracyOf(result: Result): Record<string, string> {
  const { errors, forces, infSup, infSupL2, settings, sensitivity, difference } = result;
  if (difference)
    return {
      pressureChange: formatShare(difference.pressure) ?? "–",
      velocityChange: formatShare(difference.velocity) ?? "–",
    };
  const digits = ["dfg", "cylinder"].includes(settings.scene) ? 6 : 4;
  const texts = (values: object, digits: number) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, formatNumber(value, digits)]));
  return {
    ...texts(forces ?? {}, digits),
    ...texts({ meanPressure: mainPart(result)?.meanPressure }, 4),
    sensitivity: formatShare(sensitivity) ?? "none",
    ...texts({ ...errors, ...(infSup !== undefined && { infSup, infSupL2 }) }, 3),
  };
}

function systemOf({ solution, worst, steps }: Result): Record<string, string> {
  const system = { unknowns: formatCount(solution.unknowns), aspect: formatRatio(worst.aspect) };
  if (!steps) return system;
  const [{ t, ...measures }] = steps;
  const texts = Object.entries(measures).map(([key, value]) => [key, formatNumber(+value.toFixed(9), 4)]);
  return { ...system, ...Object.fromEntries(texts), t: formatTyped(t), ...(t === 0 && { unknowns: "–" }) };
}

function summaryOf(result: Result, { field, shared }: Pane, state: LinkState, width: number): string {
  const { exaggerate, lock } = state;
  const surface = state.surface && FIELDS[field].lives !== "mesh";
  const camera = cameraOf(state.camera, settingsIn(state), width <= NARROW_SCREEN);
  const locked = lock && shared && FIELDS[field].available(result) && { range: lock };
  return summarise(viewOf(result, { field, surface, camera, exaggerate, ...locked }));
}

export interface Expected {
  panes: { summary?: string; refusal?: string; readouts: Record<string, string> }[];
  /** Those outside the panes. */
  readouts: Record<string, string>;
}

export function expectedFor(state: LinkState, hasMesh: boolean, width: number): Expected {
  const panes = panesOf(state);
  const known = new Map<string, Result | string>();
  function outcomeOf(settings: Settings) {
    const key = JSON.stringify(settings);
    const infSup = needsInfSup(state) && settings.scene !== "ball";
    const imported = hasMesh && settings.scene === "mesh" ? EXAMPLE : undefined;
    if (!known.has(key)) known.set(key, solve(settings, { infSup, imported }, state.time));
    return known.get(key);
  }
  function differenceIn({ settings, subtracted }: Pane): Result | string {
    if (!subtracted) return "A difference needs two panes with a method. Add one, or choose a method here.";
    const [first, second] = [settings, subtracted].map(outcomeOf);
    return typeof first === "string" || typeof second === "string"
      ? "There is no difference while one of the two methods has no result."
      : differenceOf(first, second);
  }
  const main =
    panes.find(({ kind }) => kind && methodOf(kind)) ??
    panes.find(({ kind }) => kind === undefined || kind === "exact");
  const result = main && outcomeOf(main.settings);
  return {
    panes: panes.map((pane) => {
      const outcome = pane.kind === "difference" ? differenceIn(pane) : outcomeOf(pane.settings);
      return typeof outcome === "string"
        ? { refusal: outcome, readouts: {} }
        : { summary: summaryOf(outcome, pane, state, width), readouts: accuracyOf(outcome) };
    }),
    readouts: typeof result === "object" ? { ...accuracyOf(result), ...systemOf(result) } : {},
  };
}
