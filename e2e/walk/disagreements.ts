/** Where what is shown differs from what its address stands for. */
import { OVERLAY_NAMES, OVERLAYS } from "../../src/fields/overlays/overlays.ts";
import { toKeyboard } from "../../src/notation/numbers.ts";
import { parseNumber } from "../../src/settings/parse.ts";
import { METHODS } from "../../src/solver/methods/methods.ts";
import { methodOf, paneOf } from "../../src/store/panes.ts";
import type { LinkState } from "../../src/store/link.ts";
import { type Expected, settingsOf } from "./expected.ts";
import type { Shown } from "./shown.ts";

const SYMBOLS = {
  "x₀": "x0",
  "y₀": "y0",
  H: "H",
  γ: "gamma",
  "γ₀": "gamma0",
  thin: "thin",
  r: "radius",
  α: "angle",
  Re: "reynolds",
  Δt: "dt",
  T: "end",
  μ_s: "shear",
  λ_s: "lame",
  "Anisotropic past aspect": "anisotropicAbove",
};

/** The menu of a pane knows its cell size, but not its γ. */
function menuEntryOf(kind: string, state: LinkState): string {
  const method = methodOf(kind);
  return method
    ? paneOf({ stab: method.stab, cellSize: method.cellSize ?? settingsOf(state).cellSize })
    : kind;
}

/** The values of the choices and switches, by their names on the page. */
function optionsOf(state: LinkState): Record<string, unknown> {
  const { scene, stab, degree, jumps, projection, problem } = settingsOf(state);
  return {
    View: state.view,
    Scene: scene,
    Field: state.field,
    "Field of the first pane": state.leftField,
    "Field of the second pane": state.field,
    Stabilisation: METHODS[stab].label,
    "All methods": stab,
    "Polynomial degree": degree,
    "Jump terms": jumps === "all" ? "On all edges" : "Inside patches",
    "Jumps between patches": jumps === "all",
    "Project the old velocity": projection,
    Problem: problem === "flow" ? "Flow" : "Known solution",
    Picture: state.surface ? "Surface" : "Flat",
    "Draw thin rows thicker": state.exaggerate,
    Tracers: state.tracers,
    Probe: state.probe !== undefined,
    "Line cut": state.lineCut !== undefined,
    "Lock the scale": state.lock !== undefined,
    ...Object.fromEntries(
      state.panes.map((kind, k) => [`Method of pane ${k + 1}`, menuEntryOf(kind, state)]),
    ),
    ...Object.fromEntries(OVERLAY_NAMES.map((name) => [OVERLAYS[name].label, state.overlays.includes(name)])),
  };
}

const differs = (what: string, shown: unknown, expected: unknown) =>
  shown === expected ? [] : [`${what} shows "${shown}", and should show "${expected}"`];

export function wrongControls({ controls }: Shown, state: LinkState): string[] {
  const [settings, options] = [settingsOf(state), optionsOf(state)];
  return controls.flatMap(([kind, name, text]) => {
    if (kind !== "number") return name in options ? differs(name, text, String(options[name])) : [];
    const value = settings[SYMBOLS[name.split(",")[0]]];
    const isClose =
      value === undefined || Math.abs(parseNumber(toKeyboard(text)) - value) <= 1e-9 * Math.abs(value);
    return isClose ? [] : differs(name, text, value);
  });
}

/** Two JavaScript engines differ in their rounding errors, and so in numbers that are nothing else. */
const withoutNoise = (text: string) => text.replace(/−?[\d.]+·10⁻(⁹|[⁰¹²³⁴-⁹]{2,})/g, "0");

/** Leaves out the peak, which may have twins, and the scale, which shrinks late. Flow has scales of its own. */
function essenceOf(summary: string, { view }: LinkState): string {
  const sentences = withoutNoise(summary)
    .replace(/, largest in size near x = \S+, y = \S+?(?=\. )/, "")
    .slice(0, -1)
    .split(". ");
  const free = view === "flow" ? /^(The colour scale|Hatched)/ : /^The colour scale/;
  return sentences.filter((sentence) => !free.test(sentence)).join(". ");
}

/** Without a result, every readout must be blank. */
function wrongReadouts(where: string, shown: Record<string, string>, expected: Record<string, string>) {
  const isBlank = Object.keys(expected).length === 0;
  return Object.entries(shown)
    .filter(([key]) => (isBlank ? key !== "t" : !["time", "residual", "frames"].includes(key)))
    .flatMap(([key, text]) =>
      differs(`${where} ${key}`, withoutNoise(text), withoutNoise(expected[key] ?? "–")),
    );
}

export function wrongResults(shown: Shown, expected: Expected, state: LinkState): string[] {
  if (shown.panes.length !== expected.panes.length)
    return differs("The stage", `${shown.panes.length} panes`, expected.panes.length);
  if (shown.panes.length === 0) return [];
  const panes = shown.panes.flatMap(({ summary, hidden, stop, readouts }, k) => {
    const [pane, wanted] = [`Pane ${k + 1}`, expected.panes[k]];
    const hasPicture = wanted.summary && !hidden;
    return [
      ...differs(`${pane}'s message`, stop, wanted.refusal),
      ...(hasPicture ? differs(pane, essenceOf(summary, state), essenceOf(wanted.summary, state)) : []),
      ...wrongReadouts(`${pane}'s readout`, readouts, wanted.readouts),
    ];
  });
  return [...panes, ...wrongReadouts("The readout", shown.readouts, expected.readouts)];
}
