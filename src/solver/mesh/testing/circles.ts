import { awkwardCircles as circlesWith } from "../../../bench/randomSettings.ts";

/** Random and degenerate circles that lie inside the square and that the mesh can see. */
export const awkwardCircles = circlesWith([6, 16], 0.15, [0.35, 0.55]).filter(
  ({ H, radius }) => radius > 0.75 * H && radius < 0.84,
);
