import { type Field, nodal } from "../field.ts";

/** The pressure that the discrete problem controls least: the eigenvector of a stability constant. */
const modeField = (mode: "worstMode" | "worstModeL2", label: string): Field => ({
  label,
  symbol: "q_h",
  scale: "signed",
  lives: "fluid",
  // This brings both constants, which are shown side by side.
  needs: { infSup: true },
  available: (result) => result[mode] !== undefined,
  read: ({ solution: { space }, [mode]: values }) =>
    nodal(space, values ?? new Float64Array(space.nodeCount)),
});

export const worstMode = modeField("worstMode", "Worst-controlled pressure");
export const worstModeL2 = modeField("worstModeL2", "Worst-controlled pressure in L²");
