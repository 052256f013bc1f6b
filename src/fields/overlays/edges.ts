import { termsOf } from "../../solver/methods/methods.ts";
import { termOnEdge } from "../../solver/stabilisation/edgeTerms.ts";
import { always } from "../field.ts";
import type { EdgeOverlay } from "./overlay.ts";

export const cells: EdgeOverlay = {
  kind: "edges",
  label: "Cells",
  available: always,
  strokes: [{ colour: "ink", width: 0.9, opacity: 0.26 }],
  strokeOf: () => 0,
};

export const patches: EdgeOverlay = {
  kind: "edges",
  label: "Patches",
  available: ({ solution }) => solution.space.mesh.grid !== undefined,
  strokes: [{ colour: "ink", width: 1.3, opacity: 0.5 }],
  strokeOf({ solution }, edge) {
    const { edges, patch } = solution.space.mesh;
    const second = edges.sides[2 * edge + 1];
    return second < 0 || patch[edges.sides[2 * edge] >> 2] !== patch[second >> 2] ? 0 : -1;
  },
};

/** Where the fluid ends. Every picture has it. */
export const fluidBoundary: EdgeOverlay = {
  kind: "edges",
  label: "Boundary",
  available: always,
  strokes: [{ colour: "ink", width: 1.4, opacity: 0.7 }],
  strokeOf({ solution }, edge) {
    const { edges, fluid } = solution.space.mesh;
    const second = edges.sides[2 * edge + 1];
    return fluid[edges.sides[2 * edge] >> 2] !== (second < 0 ? 0 : fluid[second >> 2]) ? 0 : -1;
  },
};

export const terms: EdgeOverlay = {
  kind: "edges",
  label: "Anisotropic and jump edges",
  available: ({ settings, difference }) =>
    !difference && termsOf(settings).some(({ kind }) => kind === "mean" || kind === "jump"),
  strokes: [
    { colour: "mean", width: 2, opacity: 1, legend: "anisotropic edge: mean term" },
    { colour: "jump", width: 1.4, opacity: 0.9, legend: "jump term" },
  ],
  strokeOf({ solution, settings }, edge) {
    const term = termOnEdge(solution.space.mesh, edge, settings);
    return term ? Number(term.kind === "jump") : -1;
  },
};
