import type { Method } from "./method.ts";

/** A velocity one degree above the pressure needs no stabilisation. */
export const TH: Method = {
  label: "TH",
  name: "Taylor-Hood",
  summary: "Taylor-Hood: a velocity one degree higher than the pressure, and no stabilisation",
  gammaFactor: 1,
  uses: [],
  highestDegree: 2,
  extraVelocityDegree: 1,
  terms: () => [],
  tex: () => ({
    symbol: String.raw`\text{TH}`,
    meaning: String.raw`The richer velocity holds the pressure without any stabilisation, so there is no $\gamma$ and nothing seeps. It has about three times the unknowns, and its pressure may still step across a sliver.`,
    summands: [],
  }),
};
