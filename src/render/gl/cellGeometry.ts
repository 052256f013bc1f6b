/**
 * Turns cells into triangles in the coordinates of a window, the square [−1, 1]² of a lens. All arithmetic is in
 * float64, and triangles are cut to the window, so the GPU's float32 only ever sees numbers of order one.
 *
 * A vertex is (u, v, cell, style) and the four reference distances to the cell's sides. Each distance is stored
 * on its own because 1 − ξ, computed on the GPU, would have no digits left next to the side ξ = 1.
 */
import { latticeOf } from "../../fields/samples.ts";
import { elementOf, type Space } from "../../solver/fem/space.ts";
import { cornerCount } from "../../solver/mesh/mesh.ts";
import type { Task } from "../../solver/task.ts";
import type { Lens } from "../lens.ts";
import { type Triangles, VERTEX } from "./buffers.ts";

export interface Tessellation {
  window: Lens;
  /** Pieces along each side of a cell whose map is affine, and of any other. */
  pieces: number;
  curvedPieces: number;
}

interface DrawnCells {
  space: Space;
  /** The space's nodes, as they are drawn. */
  nodes: Float64Array;
  styles: Uint32Array;
}

const CELLS_PER_STEP = 512;

/** How a cell of one shape is cut into pieces: per point, its shape functions and its distances to the sides. */
interface Pattern {
  points: number;
  weights: Float64Array;
  distances: Float64Array;
  indices: Uint32Array;
  /** Room for the points of one cell that must be cut to the window. */
  vertices: Float64Array;
}

const patterns: Pattern[] = [];

function createPattern(space: Space, cell: number, n: number): Pattern {
  const triangle = elementOf(space, cell).corners === 3;
  const lattice = latticeOf(space, cell, n);
  const indices: number[] = [];
  for (let j = 0; j < n; j++) {
    for (let at = j * (n + 1); at < j * (n + 1) + n; at++) {
      indices.push(at, at + 1, at + n + 1);
      if (!triangle || j < n - 1) indices.push(at + 1, at + n + 2, at + n + 1);
    }
  }
  return {
    points: lattice.length,
    weights: Float64Array.from(lattice.flatMap(({ shapes }) => [...shapes.value])),
    distances: Float64Array.from(
      lattice.flatMap(({ xi, eta }) => [eta, (triangle ? 1 - eta : 1) - xi, 1 - eta, xi]),
    ),
    indices: Uint32Array.from(indices),
    vertices: new Float64Array(VERTEX * lattice.length),
  };
}

function patternOf(space: Space, cell: number, corners: number, n: number): Pattern {
  return (patterns[8 * n + 2 * space.degree + corners - 3] ??= createPattern(space, cell, n));
}

/** One step of Sutherland and Hodgman: keeps the part of a polygon where sign·coordinate ≤ 1. */
function clipPolygon(polygon: Float64Array[], axis: number, sign: number): Float64Array[] {
  return polygon.flatMap((from, k) => {
    const to = polygon[(k + 1) % polygon.length];
    const [before, after] = [1 - sign * from[axis], 1 - sign * to[axis]];
    const kept = before >= 0 ? [from] : [];
    if (before >= 0 === after >= 0) return kept;
    const [inner, outer] = before >= 0 ? [from, to] : [to, from];
    const share = Math.max(before, after) / Math.abs(before - after);
    return [...kept, inner.map((value, entry) => value + share * (outer[entry] - value))];
  });
}

function addClipped(target: Triangles, { indices, vertices }: Pattern): void {
  const beyond = (k: number) => {
    const [u, v] = [vertices[VERTEX * indices[k]], vertices[VERTEX * indices[k] + 1]];
    return (u < -1 ? 1 : u > 1 ? 2 : 0) | (v < -1 ? 4 : v > 1 ? 8 : 0);
  };
  for (let k = 0; k < indices.length; k += 3) {
    if (beyond(k) & beyond(k + 1) & beyond(k + 2)) continue;
    let polygon = [k, k + 1, k + 2].map((at): Float64Array =>
      vertices.subarray(VERTEX * indices[at], VERTEX * (indices[at] + 1)),
    );
    if (beyond(k) | beyond(k + 1) | beyond(k + 2)) {
      for (let side = 0; side < 4; side++) polygon = clipPolygon(polygon, side >> 1, side & 1 ? 1 : -1);
    }
    target.reserve(polygon.length, 3 * polygon.length);
    const first = target.vertexCount;
    polygon.forEach((vertex, corner) => {
      target.vertices.set(vertex, VERTEX * target.vertexCount++);
      if (corner < 2) return;
      target.indices.set([first, first + corner - 1, first + corner], target.indexCount);
      target.indexCount += 3;
    });
  }
}

/** Adds the triangles of a pattern whose points have been written after the target's last vertex. */
function connect(target: Triangles, { points, indices }: Pattern): void {
  const { vertexCount, indexCount, indices: allIndices } = target;
  for (let k = 0; k < indices.length; k++) allIndices[indexCount + k] = vertexCount + indices[k];
  target.vertexCount += points;
  target.indexCount += indices.length;
}

/** The nodes of the cell at hand, in the window's coordinates. */
const us = new Float64Array(16);
const vs = new Float64Array(16);

function isParallelogram(degree: number, size: number): boolean {
  const top = size - 1 - degree;
  const twist =
    Math.abs(us[0] - us[degree] - us[top] + us[size - 1]) +
    Math.abs(vs[0] - vs[degree] - vs[top] + vs[size - 1]);
  const width = Math.abs(us[degree] - us[0]) + Math.abs(vs[degree] - vs[0]);
  return twist < 1e-3 * Math.min(width, Math.abs(us[top] - us[0]) + Math.abs(vs[top] - vs[0]));
}

function placeVertices(
  { points, weights, distances }: Pattern,
  vertices: Float32Array | Float64Array,
  first: number,
  cell: number,
  style: number,
) {
  const size = (weights.length / points) | 0;
  for (let point = 0; point < points; point++) {
    let u = 0;
    let v = 0;
    for (let k = 0; k < size; k++) {
      u += weights[point * size + k] * us[k];
      v += weights[point * size + k] * vs[k];
    }
    const at = VERTEX * (first + point);
    vertices[at] = u;
    vertices[at + 1] = v;
    vertices[at + 2] = cell;
    vertices[at + 3] = style;
    vertices[at + 4] = distances[4 * point];
    vertices[at + 5] = distances[4 * point + 1];
    vertices[at + 6] = distances[4 * point + 2];
    vertices[at + 7] = distances[4 * point + 3];
  }
}

function addCells(
  target: Triangles,
  { space, nodes, styles }: DrawnCells,
  tessellation: Tessellation,
  first: number,
  end: number,
): void {
  const { mesh, cellNodes, stride, curved, degree } = space;
  const { pieces, curvedPieces } = tessellation;
  const { x, y, a, b, c, d } = tessellation.window;
  for (let cell = first; cell < end; cell++) {
    const corners = cornerCount(mesh, cell);
    const size = corners === 3 ? (stride + degree + 1) / 2 : stride;
    let uMin = Infinity;
    let uMax = -Infinity;
    let vMin = Infinity;
    let vMax = -Infinity;
    for (let k = 0; k < size; k++) {
      const node = 2 * cellNodes[cell * stride + k];
      const u = (us[k] = a * (nodes[node] - x) + b * (nodes[node + 1] - y));
      const v = (vs[k] = c * (nodes[node] - x) + d * (nodes[node + 1] - y));
      if (u < uMin) uMin = u;
      if (u > uMax) uMax = u;
      if (v < vMin) vMin = v;
      if (v > vMax) vMax = v;
    }
    const reach = curved?.[cell] ? 1 + (uMax - uMin + vMax - vMin) / 4 : 1;
    if (uMin > reach || uMax < -reach || vMin > reach || vMax < -reach) continue;
    const affine = !curved?.[cell] && (corners === 3 || isParallelogram(degree, size));
    const pattern = patternOf(space, cell, corners, affine ? pieces : curvedPieces);
    if (uMin >= -1 && uMax <= 1 && vMin >= -1 && vMax <= 1) {
      target.reserve(pattern.points, pattern.indices.length);
      placeVertices(pattern, target.vertices, target.vertexCount, cell, styles[cell]);
      connect(target, pattern);
    } else {
      placeVertices(pattern, pattern.vertices, 0, cell, styles[cell]);
      addClipped(target, pattern);
    }
  }
}

export function* writeCells(
  target: Triangles,
  cells: DrawnCells,
  tessellation: Tessellation,
): Task<void, void> {
  const { cellCount } = cells.space.mesh;
  target.clear();
  for (let first = 0; first < cellCount; first += CELLS_PER_STEP) {
    addCells(target, cells, tessellation, first, Math.min(cellCount, first + CELLS_PER_STEP));
    yield;
  }
  target.finish();
}
