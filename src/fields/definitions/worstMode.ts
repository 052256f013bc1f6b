import { type Field, nodal } from "../field.ts";

/** The pressure that the discrete problem controls least: the eigenvector of the stability constant. */
export const worstMode: Field = {
  label: "Worst-controlled pressure",
  symbol: "q_h",
  scale: "signed",
  lives: "fluid",
  needs: { infSup: true },
  available: (result) => result.worstMode !== undefined,
  read: ({ solution: { space }, worstMode }) => nodal(space, worstMode ?? new Float64Array(space.nodeCount)),
};
