/**
 * Eddies carry so little fluid that evenly spaced contours of ψ miss them. They are the pits and peaks of ψ.
 * Making these deeper keeps every contour a streamline, and brings a few into the eddies.
 */
import { nodesOfSide, type Space } from "../../solver/fem/space.ts";
import { boundingBox } from "../../solver/mesh/mesh.ts";
import { fluidBoundarySide } from "../../solver/mesh/topology.ts";

/** The most streamlines in one eddy, and the share of ψ's extent below which a pit is just noise. */
const MOST_LINES = 4;
const LEAST_DEPTH = 3e-4;

/** How far below the rim of its pit each node lies, found by letting the fluid's boundary drain a flood. */
function pitDepths(space: Space, height: Float64Array): Float64Array {
  const { mesh, cellNodes, stride } = space;
  const water = new Float64Array(height.length).fill(Infinity);
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    const side = fluidBoundarySide(mesh, edge);
    if (side >= 0) for (const node of nodesOfSide(space, side)) water[node] = height[node];
  }
  for (let changed = true; changed;) {
    changed = false;
    for (let k = 1 - mesh.cellCount; k < mesh.cellCount; k++) {
      const cell = Math.abs(k);
      if (!mesh.fluid[cell]) continue;
      const [first, end] = [cell * stride, (cell + 1) * stride];
      let lowest = Infinity;
      for (let at = first; at < end && cellNodes[at] >= 0; at++)
        lowest = Math.min(lowest, water[cellNodes[at]]);
      for (let at = first; at < end && cellNodes[at] >= 0; at++) {
        const level = Math.max(lowest, height[cellNodes[at]]);
        if (level >= water[cellNodes[at]]) continue;
        water[cellNodes[at]] = level;
        changed = true;
      }
    }
  }
  return water.map((level, node) => (level < Infinity ? level - height[node] : 0));
}

const largest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, value), 0);

/** How many lines fit into an eddy: they should be smooth, and not much closer than the `count` outside. */
function linesWithRoom(space: Space, eddyNodes: Float64Array, count: number): number {
  const [eddies, domain] = [eddyNodes, space.nodes].map(boundingBox);
  const share = (eddies.yMax - eddies.yMin) / (domain.yMax - domain.yMin);
  const cellsAcross = Math.sqrt(eddyNodes.length / 2) / space.degree;
  return Math.ceil(Math.min(MOST_LINES, (share * count) / 3, cellsAcross / 6));
}

/** A function of ψ whose whole values are streamlines: about `count` across the flow, and a few in each eddy. */
export function streamlineLevels(space: Space, psi: Float64Array, count: number): Float64Array {
  const negated = psi.map((value) => -value);
  const extent = largest(psi) + largest(negated) || 1;
  const [pits, peaks] = [pitDepths(space, psi), pitDepths(space, negated)];
  const inside = space.nodes.filter((_, at) => pits[at >> 1] + peaks[at >> 1] > 0);
  const lines = linesWithRoom(space, inside, count);
  // Each sense of turning is deepened by itself, so that a strong eddy does not hide the weak ones that it drives.
  const [forPits, forPeaks] = [largest(pits), largest(peaks)].map((depth) =>
    depth > LEAST_DEPTH * extent ? Math.max(0, lines - (count * depth) / extent) / depth ** 2 : 0,
  );
  // The obstacle lies midway between two lines, which keeps them off the rims of its eddies.
  const onObstacle = psi[Math.max(0, space.mesh.onCurve.indexOf(1))];
  return psi.map((value, node) => {
    const deepening = forPeaks * peaks[node] ** 2 - forPits * pits[node] ** 2;
    return 0.5 + (count * (value - onObstacle)) / extent + deepening;
  });
}
