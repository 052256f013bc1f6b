import { hasSolid } from "../definitions/solid.ts";
import { nodal } from "../field.ts";
import type { IsolineOverlay } from "./overlay.ts";

const LINES_PER_RADIUS = 4.5;

/** Level lines of x − u, the place where the material started: a square grid that was drawn on the ball at rest. */
export const materialGrid: IsolineOverlay = {
  kind: "isolines",
  label: "Material grid",
  available: hasSolid,
  stroke: { colour: "ink", width: 1.3, opacity: 0.85 },
  source: {
    lives: "solid",
    read({ solution: { space }, displacement, settings: { x0, y0 } }) {
      const start = space.nodes.map((place, at) => place - (displacement?.[at] ?? 0) - (at % 2 ? y0 : x0));
      return nodal(space, start, 2, 0, 2);
    },
    spacing: (_, { settings }) => settings.radius / LINES_PER_RADIUS,
  },
};
