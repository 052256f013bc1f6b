import { cornerCount, type Edges, type Mesh } from "./mesh.ts";

/** Fills arrays that have room for every side to be an edge, and returns the count. */
function pairSides(
  cells: Int32Array,
  vertexCount: number,
  { ofCell, vertices, sides }: Omit<Edges, "count">,
): number {
  // The edges that start at a vertex form a linked list.
  const firstFrom = new Int32Array(vertexCount).fill(-1);
  const next = new Int32Array(cells.length);
  let count = 0;
  for (let cell = 0; 4 * cell < cells.length; cell++) {
    const corners = cells[4 * cell + 3] < 0 ? 3 : 4;
    for (let side = 0; side < corners; side++) {
      const from = cells[4 * cell + side];
      const to = cells[4 * cell + (side + 1 === corners ? 0 : side + 1)];
      let edge = firstFrom[to];
      while (edge >= 0 && (vertices[2 * edge + 1] !== from || sides[2 * edge + 1] >= 0)) edge = next[edge];
      if (edge >= 0) {
        sides[2 * edge + 1] = 4 * cell + side;
      } else {
        edge = count++;
        vertices[2 * edge] = from;
        vertices[2 * edge + 1] = to;
        sides[2 * edge] = 4 * cell + side;
        sides[2 * edge + 1] = -1;
        next[edge] = firstFrom[from];
        firstFrom[from] = edge;
      }
      ofCell[4 * cell + side] = edge;
    }
  }
  return count;
}

/**
 * Numbers the edges in time proportional to their count. Two sides are one edge if they join the same
 * vertices in opposite directions; any other side counts as boundary.
 */
export function findEdges(cells: Int32Array, vertexCount: number): Edges {
  const ofCell = new Int32Array(cells.length).fill(-1);
  const vertices = new Int32Array(2 * cells.length);
  const sides = new Int32Array(2 * cells.length);
  const count = pairSides(cells, vertexCount, { ofCell, vertices, sides });
  return { count, vertices: vertices.slice(0, 2 * count), sides: sides.slice(0, 2 * count), ofCell };
}

/** A mesh without patches: all fluid, no cell anisotropic, H twice each cell's longest edge. */
export function plainMesh(points: Float64Array, cells: Int32Array): Mesh {
  const vertexCount = points.length / 2;
  const cellCount = cells.length / 4;
  const edges = findEdges(cells, vertexCount);
  const patchSize = new Float64Array(cellCount);
  for (let edge = 0; edge < edges.count; edge++) {
    const a = 2 * edges.vertices[2 * edge];
    const b = 2 * edges.vertices[2 * edge + 1];
    const size = 2 * Math.hypot(points[b] - points[a], points[b + 1] - points[a + 1]);
    for (const side of [edges.sides[2 * edge], edges.sides[2 * edge + 1]])
      if (side >= 0) patchSize[side >> 2] = Math.max(patchSize[side >> 2], size);
  }
  return {
    vertexCount,
    cellCount,
    points,
    cells,
    edges,
    fluid: new Uint8Array(cellCount).fill(1),
    anisotropic: new Uint8Array(cellCount),
    patchSize,
    patch: new Int32Array(cellCount).fill(-1),
    cutType: new Uint8Array(cellCount),
    congruence: new Int32Array(cellCount).fill(-1),
    onCurve: new Uint8Array(vertexCount),
  };
}

/** Whether the edge has fluid on one side and the hole or the solid on the other. */
export function isInterfaceEdge({ edges, fluid }: Mesh, edge: number): boolean {
  const second = edges.sides[2 * edge + 1];
  return second >= 0 && fluid[edges.sides[2 * edge] >> 2] !== fluid[second >> 2];
}

/** The side (4·cell + side) by which an edge bounds the fluid, or −1 if it does not. */
export function fluidBoundarySide({ edges, fluid }: Mesh, edge: number): number {
  const first = edges.sides[2 * edge];
  const second = edges.sides[2 * edge + 1];
  const secondIsFluid = second >= 0 && fluid[second >> 2] === 1;
  if (fluid[first >> 2]) return secondIsFluid ? -1 : first;
  return secondIsFluid ? second : -1;
}

/** Numbers the parts of the fluid that hang together across edges. Other cells get −1. */
export function fluidComponents(mesh: Mesh): { count: number; ofCell: Int32Array } {
  const ofCell = new Int32Array(mesh.cellCount).fill(-1);
  let count = 0;
  for (let seed = 0; seed < mesh.cellCount; seed++) {
    if (!mesh.fluid[seed] || ofCell[seed] >= 0) continue;
    const open = [seed];
    ofCell[seed] = count;
    for (let cell = open.pop(); cell !== undefined; cell = open.pop()) {
      for (let side = 0; side < cornerCount(mesh, cell); side++) {
        const edge = mesh.edges.ofCell[4 * cell + side];
        const first = mesh.edges.sides[2 * edge] >> 2;
        const other = first === cell ? mesh.edges.sides[2 * edge + 1] >> 2 : first;
        if (other < 0 || !mesh.fluid[other] || ofCell[other] >= 0) continue;
        ofCell[other] = count;
        open.push(other);
      }
    }
    count++;
  }
  return { count, ofCell };
}
