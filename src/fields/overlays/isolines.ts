import { streamlineLevels } from "./streamlineLevels.ts";
import { always, nodal } from "../field.ts";
import type { IsolineOverlay } from "./overlay.ts";

export const contours: IsolineOverlay = {
  kind: "isolines",
  label: "Contours",
  available: always,
  stroke: { colour: "ink", width: 1, opacity: 0.55 },
};

const STREAMLINE_COUNT = 24;

export const streamlines: IsolineOverlay = {
  kind: "isolines",
  label: "Streamlines",
  available: (result) => result.streamFunction !== undefined,
  stroke: { colour: "ink", width: 1.1, opacity: 0.6 },
  source: {
    lives: "fluid",
    read: ({ solution: { space }, streamFunction }) =>
      nodal(
        space,
        streamlineLevels(space, streamFunction ?? new Float64Array(space.nodeCount), STREAMLINE_COUNT),
      ),
    spacing: () => 1,
  },
};
