/** A step's state is link text, without what belongs to the visit, such as the lesson itself. */
import { effectiveSettings } from "../scenes/resolve.ts";
import { InputError } from "../solver/inputError.ts";
import { settingsOf } from "../store/inTime.ts";
import { type LinkState, linkText, readLink } from "../store/link.ts";
import { defaultParams, PARAM_NAMES, PARAMS, type Params } from "../store/params.ts";

/** The parameters that a step leaves alone. */
export function visitParams(params: Params): Partial<Params> {
  const names = PARAM_NAMES.filter((name) => PARAMS[name].global && name !== "view");
  return Object.fromEntries(names.map((name) => [name, params[name]]));
}

export const stateText = (state: LinkState): string =>
  linkText({ ...state, ...visitParams(defaultParams(state.view)) });

/** Throws an InputError at the first fault. */
export function readState(text: string): LinkState {
  const { state, problems } = readLink(text);
  if (!state || problems.length > 0) throw new InputError(problems[0]);
  return state;
}

export { settingsOf as settingsIn };

/** Equal for states that compute the same, however they are looked at. */
export function subjectOf(state: LinkState): string {
  const { view, study, panes } = state;
  if (view === "studies") return study;
  return JSON.stringify([view, effectiveSettings(settingsOf(state)), view === "compare" && panes]);
}
