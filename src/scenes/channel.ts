import { patchesPerSide } from "../settings/parse.ts";
import type { Notice } from "../solver/inputError.ts";
import type { Point } from "../solver/point.ts";
import { type Mesh, vertexPlace } from "../solver/mesh/mesh.ts";
import { uniformLines } from "../solver/mesh/patchMesh.ts";
import { velocityDegree } from "../solver/methods/methods.ts";
import { channelFlow } from "./obstacles/channelFlow.ts";
import { nudged } from "./obstacles/nudge.ts";
import { CHANNEL, obstacleLevelSet, withFiniteValues } from "./obstacles/obstacle.ts";
import { obstacleMesh } from "./obstacles/obstacleMesh.ts";
import { findShape, SHAPES } from "../settings/shapes.ts";
import { type Scene, METHOD_SETTINGS } from "./scene.ts";

const THIN_BOUNDARY_LAYER: Notice = {
  message:
    "The boundary layer, about diameter/√Re, is thinner than a cell, so the flow may wiggle and the forces are rough. Make H smaller or the obstacle larger.",
};

/** A dragged obstacle moves at most this many times as fast as the mean inflow. */
const TOP_SPEED = 3;

/** Nothing is known of a formula, which is taken to be like the ellipse. */
const detailOf = (shape: string) => SHAPES[findShape(shape) ?? "ellipse"].detail;

/** A typed obstacle's diameter, which is its greatest width in any direction, and the middle of its height. */
function measureObstacle(mesh: Mesh): { diameter: number; middle: number } {
  const outline: Point[] = [];
  mesh.onCurve.forEach((on, vertex) => on && outline.push(vertexPlace(mesh, vertex)));
  const extents = Array.from({ length: 180 }, (_, degrees) => {
    const [sin, cos] = [Math.sin, Math.cos].map((part) => part((degrees * Math.PI) / 180));
    const along = outline.map(([x, y]) => sin * x + cos * y);
    return [along.reduce((a, b) => Math.min(a, b)), along.reduce((a, b) => Math.max(a, b))];
  });
  const [[bottom, top]] = extents;
  return { diameter: Math.max(...extents.map(([low, high]) => high - low)), middle: (bottom + top) / 2 };
}

/** The mean inflow speed and the viscosity are 1, so the density is the Reynolds number over the diameter. */
export const channel: Scene = {
  title: "Channel",
  summary: "Flow past an obstacle of any shape.",
  hasViscousUnits: true,
  uses: ["H", "x0", "y0", "radius", "shape", "angle", "reynolds", "steady", "degree", ...METHOD_SETTINGS],
  // The weights are those of the paper's own Navier-Stokes example. The term on cut patches is not consistent,
  // and with γ = 0.01 the large pressure gradients at Reynolds number 100 make it leak.
  defaults: ({ shape = "" }) => ({
    H: detailOf(shape) < 1 / 3 ? 1 / 16 : 1 / 8,
    gamma: 1e-4,
    gamma0: 1e-2,
    dt: 0.04,
    end: 10,
  }),
  coarsestPreview: ({ shape, radius }) => Math.ceil(2 / (detailOf(shape) * radius)),
  domain: () => CHANNEL,
  closeUp: [-1, 2],
  vertexCount: ({ H }) => (6 * patchesPerSide(H) + 1) * (2 * patchesPerSide(H) + 1),
  isFilm: ({ steady }) => !steady,
  highestReynolds: ({ steady }) => (steady ? 100 : 1000),
  isNonlinear: ({ reynolds }) => reynolds > 0,
  outline: (settings) => withFiniteValues(obstacleLevelSet(settings)),
  problem(settings) {
    const { x0, y0, radius, reynolds } = settings;
    const rows = patchesPerSide(settings.H);
    const xs = uniformLines(CHANNEL.xMin, CHANNEL.xMax, 3 * rows);
    const ys = uniformLines(CHANNEL.yMin, CHANNEL.yMax, rows);
    const levelSet = obstacleLevelSet(settings);
    const { mesh, notices } = obstacleMesh({ xs, ys }, levelSet, [x0, y0], !findShape(settings.shape));
    const { diameter, middle } = findShape(settings.shape)
      ? { diameter: 2 * radius, middle: y0 }
      : measureObstacle(mesh);
    if (diameter / Math.sqrt(reynolds) < settings.H / (2 * velocityDegree(settings)))
      notices.push(THIN_BOUNDARY_LAYER);
    const flow = {
      ...channelFlow(mesh, CHANNEL, 1),
      curve: withFiniteValues(levelSet),
      notices,
      viscosity: 1,
      density: reynolds / diameter,
      reynolds,
      obstacle: { unitForce: 1, probeHeight: middle, passingTime: diameter },
    };
    return {
      ...flow,
      at: nudged(flow, { x0, y0: middle, radius: diameter / 2 }, 1),
      towing: { topSpeed: TOP_SPEED, leastGap: settings.H, reach: diameter / 2 },
    };
  },
};
