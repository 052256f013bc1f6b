import { isOwn } from "../../scenes/own/withOwnProblem.ts";
import { exceeds, isTooWide } from "../../solver/mesh/imported/cellShapes.ts";
import { ANGLE_BOUND } from "../../solver/mesh/quality.ts";
import { OWN_CONDITIONS } from "./conditions.ts";
import type { EdgeOverlay } from "./overlay.ts";

export const wideAngles: EdgeOverlay = {
  kind: "edges",
  label: `Angles past ${ANGLE_BOUND}°`,
  available: ({ settings, mesh }) => settings.scene === "mesh" && exceeds(mesh.angleMax, ANGLE_BOUND),
  strokes: [{ colour: "danger", width: 2.5, opacity: 1, legend: `cell with an angle past ${ANGLE_BOUND}°` }],
  strokeOf(
    {
      solution: {
        space: { mesh },
      },
    },
    edge,
  ) {
    const marks = (side: number) => side >= 0 && isTooWide(mesh, side >> 2);
    return marks(mesh.edges.sides[2 * edge]) || marks(mesh.edges.sides[2 * edge + 1]) ? 0 : -1;
  },
};

export const openings: EdgeOverlay = {
  kind: "edges",
  label: "Boundary conditions",
  available: ({ solution, settings }) => isOwn(settings) || solution.space.mesh.opening !== undefined,
  drawnAs: ({ settings }) => (isOwn(settings) ? OWN_CONDITIONS : undefined),
  strokes: [
    { colour: "jump", width: 5, opacity: 1, legend: "inflow" },
    { colour: "mean", width: 5, opacity: 1, legend: "outflow" },
  ],
  strokeOf: ({ solution }, edge) => (solution.space.mesh.opening?.[edge] ?? 0) - 1,
};
