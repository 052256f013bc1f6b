/**
 * Where the velocity is prescribed all round a part of the fluid, its pressure is known up to a constant.
 * A Lagrange multiplier for the mean would fill a row. This does the same with one pinned pressure.
 */
import { CellValues } from "../fem/cellValues.ts";
import type { Constraints } from "../fem/constraints.ts";
import { nodesOfSide, type Space } from "../fem/space.ts";
import { fluidBoundarySide } from "../mesh/topology.ts";
import { COMPONENTS, type ExactSolution, PRESSURE } from "../solution.ts";

export interface EnclosedPart {
  nodes: number[];
  /** ∫ φ of each node's shape function, over the part's area. */
  shares: number[];
  meanPressure: number;
}

/** Per node, the smallest node that fluid cells join it to. */
function labelParts({ mesh, nodeCount, cellNodes, stride }: Space): Int32Array {
  const label = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) label[node] = node;
  const root = (node: number) => {
    while (label[node] !== node) node = label[node] = label[label[node]];
    return node;
  };
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    for (let at = cell * stride + 1; at < (cell + 1) * stride && cellNodes[at] >= 0; at++) {
      const a = root(cellNodes[at - 1]);
      const b = root(cellNodes[at]);
      label[Math.max(a, b)] = Math.min(a, b);
    }
  }
  for (let node = 0; node < nodeCount; node++) label[node] = label[label[node]];
  return label;
}

/** Each part is to get the mean pressure of `reference` over it, or zero. */
export function findEnclosedParts(
  space: Space,
  { fixed }: Constraints,
  reference?: ExactSolution,
): EnclosedPart[] {
  const { mesh } = space;
  const label = labelParts(space);
  const parts = new Map<number, EnclosedPart>();
  const open = new Set<number>();
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    const side = fluidBoundarySide(mesh, edge);
    if (side < 0) continue;
    for (const node of nodesOfSide(space, side)) {
      if (!fixed[COMPONENTS * node]) open.add(label[node]);
      else if (!parts.has(label[node])) parts.set(label[node], { nodes: [], shares: [], meanPressure: 0 });
    }
  }
  for (const part of open) parts.delete(part);
  if (parts.size === 0) return [];

  const integrals = new Float64Array(space.nodeCount);
  const values = new CellValues(space);
  const exact = new Float64Array(9);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const part = mesh.fluid[cell] ? parts.get(label[mesh.cells[4 * cell]]) : undefined;
    if (!part) continue;
    values.moveTo(cell);
    const { nodes, size, shape, weight } = values;
    for (let q = 0; q < values.pointCount; q++) {
      reference?.(values.x(q), values.y(q), exact);
      part.meanPressure += weight[q] * exact[PRESSURE];
      for (let i = 0; i < size; i++) integrals[nodes[i]] += weight[q] * shape[q * size + i];
    }
  }
  label.forEach((root, node) => parts.get(root)?.nodes.push(node));
  return [...parts.values()].map(({ nodes, meanPressure }) => {
    const area = nodes.reduce((sum, node) => sum + integrals[node], 0);
    return { nodes, shares: nodes.map((node) => integrals[node] / area), meanPressure: meanPressure / area };
  });
}

/**
 * Spreads each part's net inflow, which interpolated data leaves, evenly over its continuity rows, and returns
 * the constraints that pin one pressure per part. Call it once the boundary values are eliminated.
 */
export function pinPressures(parts: EnclosedPart[], rhs: Float64Array): Constraints {
  const pins = { fixed: new Uint8Array(rhs.length), values: new Float64Array(rhs.length) };
  for (const { nodes, shares } of parts) {
    const inflow = nodes.reduce((sum, node) => sum + rhs[COMPONENTS * node + PRESSURE], 0);
    nodes.forEach((node, k) => (rhs[COMPONENTS * node + PRESSURE] -= inflow * shares[k]));
    // The node with the most area around it is tied most firmly to the rest.
    const largest = shares.reduce((best, share, k) => (share > shares[best] ? k : best), 0);
    pins.fixed[COMPONENTS * nodes[largest] + PRESSURE] = 1;
  }
  return pins;
}

export function setMeanPressures(parts: EnclosedPart[], values: Float64Array): void {
  for (const { nodes, shares, meanPressure } of parts) {
    const mean = nodes.reduce((sum, node, k) => sum + shares[k] * values[COMPONENTS * node + PRESSURE], 0);
    for (const node of nodes) values[COMPONENTS * node + PRESSURE] += meanPressure - mean;
  }
}
