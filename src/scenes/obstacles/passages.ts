/** Where the fluid can go in a channel with inflow on the left and outflow on the right. */
import { InputError } from "../../solver/inputError.ts";
import type { Point } from "../../solver/point.ts";
import { cellCentre, endsOf, type Mesh } from "../../solver/mesh/mesh.ts";
import { fluidBoundarySide, fluidComponents, isInterfaceEdge } from "../../solver/mesh/topology.ts";
import { type Wall, wallOf } from "../../solver/mesh/walls.ts";
import { spreadOut } from "./places.ts";

/** The edges of the outer boundary that have fluid beside them. */
export function wettedEdges(mesh: Mesh): Record<Wall, number[]> {
  const edges: Record<Wall, number[]> = { left: [], right: [], bottom: [], top: [] };
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    const isOuter = mesh.edges.sides[2 * edge + 1] < 0;
    if (isOuter && fluidBoundarySide(mesh, edge) >= 0) edges[wallOf(mesh, edge)].push(edge);
  }
  return edges;
}

/** Turns the fluid that the inflow cannot reach into obstacle, and returns a place in each such pocket. */
export function fillPockets(mesh: Mesh): Point[] {
  const { count, ofCell } = fluidComponents(mesh);
  const fed = new Set(wettedEdges(mesh).left.map((edge) => ofCell[mesh.edges.sides[2 * edge] >> 2]));
  const pockets = new Map<number, number[]>();
  for (let cell = 0; fed.size < count && cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell] || fed.has(ofCell[cell])) continue;
    mesh.fluid[cell] = 0;
    if (!pockets.get(ofCell[cell])?.push(cell)) pockets.set(ofCell[cell], [cell]);
  }
  return [...pockets.values()].map((cells) => cellCentre(mesh, cells[cells.length >> 1]));
}

/** Keeps the mark only between fluid and obstacle: a level set that just touches zero holds nothing back. */
export function markOutline(mesh: Mesh): void {
  mesh.onCurve.fill(0);
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    if (isInterfaceEdge(mesh, edge)) for (const vertex of endsOf(mesh, edge)) mesh.onCurve[vertex] = 1;
  }
}

/** Throws unless all that flows in can get out, by way of edges with a vertex that is free to move. */
export function requirePassage(mesh: Mesh, isFormula = false): void {
  const { sides, ofCell, vertices } = mesh.edges;
  const wetted = wettedEdges(mesh);
  const rests = mesh.onCurve.slice();
  for (const edge of [...wetted.bottom, ...wetted.top]) for (const end of endsOf(mesh, edge)) rests[end] = 1;
  const isOpen = (edge: number) => !(rests[vertices[2 * edge]] && rests[vertices[2 * edge + 1]]);
  const cellsAt = (edges: number[]) => edges.filter(isOpen).map((edge) => sides[2 * edge] >> 2);

  function flood(waiting: number[], reached = new Uint8Array(mesh.cellCount)): Uint8Array {
    for (let cell = waiting.pop(); cell !== undefined; cell = waiting.pop()) {
      reached[cell] = 1;
      for (let side = 4 * cell; side < 4 * cell + 4 && ofCell[side] >= 0; side++) {
        const edge = ofCell[side];
        const other = sides[sides[2 * edge] === side ? 2 * edge + 1 : 2 * edge] >> 2;
        if (other >= 0 && mesh.fluid[other] && !reached[other] && isOpen(edge)) waiting.push(other);
      }
    }
    return reached;
  }

  const inflow = cellsAt(wetted.left);
  if (inflow.length === 0) {
    throw new InputError(
      `The obstacle covers the whole inflow. Move it away or make it smaller.${isFormula ? " In a formula, the obstacle is where the value is negative or the comparison holds, so you may need to turn that round." : ""}`,
      [[mesh.points[0], 0]],
    );
  }
  const drained = flood(cellsAt(wetted.right));
  const trapped = inflow.filter((cell) => !drained[cell]);
  if (trapped.length === 0) return;
  const deadEnd = flood(trapped);
  const centres = [...deadEnd.keys()].filter((cell) => deadEnd[cell]).map((cell) => cellCentre(mesh, cell));
  const furthest = centres.reduce((most, [x]) => Math.max(most, x), -Infinity);
  throw new InputError(
    "The obstacle seals the inflow off from the outlet, or leaves only gaps narrower than a patch. Move it or make it smaller; if there is a gap, make H smaller.",
    spreadOut(
      centres.filter(([x]) => x > furthest - mesh.patchSize[0]),
      0.3,
    ),
  );
}
