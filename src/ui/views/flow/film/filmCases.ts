import { isFilm, isFlowInTime, SCENES } from "../../../../scenes/scenes.ts";
import type { CasesOf } from "../../../../store/solves.ts";
import type { AppState } from "../../../../store/store.ts";
import { caseFor } from "../../../parts/solve/useSolve.ts";

/** The names of the live solves: the film on show, and the ball's run with the projection while that is off. */
export const FILM = "film";
export const PROJECTED = "projected";

/** A flow runs on, unless a final time was chosen. */
export const isEndless = ({ settings, given }: AppState): boolean =>
  isFlowInTime(settings) && given.end === undefined;

export const filmCases: CasesOf = (state): ReturnType<CasesOf> => {
  const { settings, time: pausedAt } = state;
  if (!isFilm(settings)) return {};
  const endless = isEndless(state);
  // An obstacle's forces come anyway, and say more than the parts of the boundary do.
  const measures = settings.problem === "own" || !SCENES[settings.scene].outline;
  const options = { ...caseFor(state, settings, []).options, measures };
  const streamlines = !endless || state.overlays.includes("streamlines");
  const film = { settings, options, film: { endless, pausedAt, streamlines } };
  if (settings.projection || isFlowInTime(settings)) return { [FILM]: film };
  return {
    [FILM]: film,
    [PROJECTED]: { settings: { ...settings, projection: true }, options, film: { stepsOnly: true } },
  };
};
