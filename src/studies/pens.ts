import type { MethodName } from "../solver/methods/methods.ts";

/** The pen of each method, the same in every plot. Pen 5 is grey, for what is exact. */
export const METHOD_PENS: Record<MethodName, number> = {
  S: 0,
  S2: 1,
  Scip: 2,
  TH: 6,
  BP: 3,
  PSPG: 4,
  LPS: 7,
  DB: 8,
  Scell: 9,
  own: 10,
};
