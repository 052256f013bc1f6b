/** The instruments on show, in a form that serves every frame of an export. */
import type { Picture } from "../../../render/picture.ts";
import { useSolves } from "../../../store/solves.ts";
import { useStore } from "../../../store/store.ts";
import type { PlotData } from "../../../studies/plotData.ts";
import { type Marks, marksOn } from "../../pane/exportedMarks.ts";
import { profilePlots } from "../../parts/instruments/lineCut/profiles.ts";
import { sourcesOf } from "../../parts/instruments/source.ts";
import { resultFor } from "../../parts/solve/useSolve.ts";
import { wipeOf } from "../../views/compare/cases.ts";
import { chosenPanes, type Context } from "./truePictures.ts";

export interface Instruments {
  /** For each picture. */
  marks: Marks[][];
  /** The line cut's. */
  plotsOf(pictures: readonly Picture[]): PlotData[];
  /** Where the second of two pictures takes over from the first, as a share of the frame. */
  wipe?: number;
}

export function shownInstruments(context: Context): Instruments {
  const state = useStore.getState();
  const panes = chosenPanes(context);
  const solves = Object.entries(useSolves.getState());
  const names = panes.map(
    ({ view: { picture } }) =>
      solves.find(([, solve]) => resultFor(picture.field, solve) === picture.result)?.[0],
  );
  return {
    marks: panes.map(({ canvas }) => marksOn(canvas)),
    wipe: panes.length === 2 && state.view === "compare" ? wipeOf(state) : undefined,
    plotsOf(pictures) {
      const sources = sourcesOf(
        pictures.map(({ field, result }, k) => ({ solve: names[k] ?? "", field, result })),
      );
      return state.lineCut ? profilePlots(sources, state.lineCut, state.lock) : [];
    },
  };
}
