import { ON_BOUNDARY, projectionSources } from "../../solver/analysis/gradientProjection.ts";
import type { Space } from "../../solver/fem/space.ts";
import { cellCentre } from "../../solver/mesh/mesh.ts";
import { always } from "../field.ts";
import type { DrawnOverlay } from "./overlay.ts";

/** Nodes closer together than this many pixels get no marks, until the view closes in. */
const LEAST_SPACING = 5;

const sourcesOf = new WeakMap<Space, Int32Array>();

/** The projection τ_h: an arrow from each node's cell K* to the node, and a dot where the value is zero. */
export const tau: DrawnOverlay = {
  kind: "drawn",
  label: "Projection τ_h",
  available: always,
  stroke: {
    colour: "ink",
    width: 1.2,
    opacity: 0.9,
    legend: "τ_h: cell → node that takes its value; dots take 0",
  },
  draw({ solution: { space } }, { box, pixel }, pen) {
    const { mesh, nodes, degree } = space;
    const sources = sourcesOf.get(space) ?? projectionSources(space);
    sourcesOf.set(space, sources);
    const isCrowded = (cell: number) =>
      mesh.patchSize[cell] / (2 * degree) < LEAST_SPACING * Math.max(...pixel);
    sources.forEach((cell, node) => {
      const [x, y] = [nodes[2 * node], nodes[2 * node + 1]];
      if (x < box.xMin || x > box.xMax || y < box.yMin || y > box.yMax) return;
      if (cell === ON_BOUNDARY) pen.dot(x, y);
      else if (cell >= 0 && !isCrowded(cell)) pen.arrow(...cellCentre(mesh, cell), x, y);
    });
  },
};
