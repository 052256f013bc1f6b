import type { Space } from "../solver/fem/space.ts";
import { boundingBox, cornerCount } from "../solver/mesh/mesh.ts";
import { type CellPoint, jacobianAt, shapesAt } from "./cellPoint.ts";

/** How far outside its reference cell a point may be found, to allow for rounding. */
const TOLERANCE = 1e-9;

/** The bounds of each cell as xMin, xMax, yMin, yMax. A curved side may bulge past its nodes. */
function cellBounds({ mesh, nodes, cellNodes, stride, curved }: Space): Float64Array {
  const bounds = new Float64Array(4 * mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (let axis = 0; axis < 2; axis++) {
      let min = Infinity;
      let max = -Infinity;
      for (let k = cell * stride; k < (cell + 1) * stride && cellNodes[k] >= 0; k++) {
        min = Math.min(min, nodes[2 * cellNodes[k] + axis]);
        max = Math.max(max, nodes[2 * cellNodes[k] + axis]);
      }
      const margin = (curved?.[cell] ? 0.25 : TOLERANCE) * (max - min);
      bounds[4 * cell + 2 * axis] = min - margin;
      bounds[4 * cell + 2 * axis + 1] = max + margin;
    }
  }
  return bounds;
}

/** A uniform grid of buckets, each with the cells whose bounds meet it. */
function buildIndex(space: Space) {
  const bounds = cellBounds(space);
  const { xMin, xMax, yMin, yMax } = boundingBox(space.mesh.points);
  const size = Math.ceil(Math.sqrt(space.mesh.cellCount) / 4);
  const slot = (share: number) => Math.max(0, Math.min(size - 1, Math.floor(share * size)));
  const column = (x: number) => slot((x - xMin) / (xMax - xMin));
  const row = (y: number) => slot((y - yMin) / (yMax - yMin));
  const buckets = Array.from({ length: size * size }, (): number[] => []);
  for (let at = 0; at < bounds.length; at += 4) {
    const [left, right, top] = [column(bounds[at]), column(bounds[at + 1]), row(bounds[at + 3])];
    for (let j = row(bounds[at + 2]); j <= top; j++) {
      for (let i = left; i <= right; i++) buckets[j * size + i].push(at / 4);
    }
  }
  return { bounds, cellsNear: (x: number, y: number) => buckets[row(y) * size + column(x)] ?? [] };
}

const indices = new WeakMap<Space, ReturnType<typeof buildIndex>>();

/** Inverts the cell's map by Newton's method, relative to its first node to keep a sliver's digits. */
export function pointInCell(space: Space, cell: number, x: number, y: number): CellPoint | undefined {
  const { nodes, cellNodes, stride } = space;
  const origin = 2 * cellNodes[cell * stride];
  let [xi, eta] = [1 / 3, 1 / 3];
  for (let step = 0; step < 20; step++) {
    const shapes = shapesAt(space, cell, xi, eta);
    let [missX, missY] = [x - nodes[origin], y - nodes[origin + 1]];
    for (let k = 1; k < shapes.value.length; k++) {
      const node = 2 * cellNodes[cell * stride + k];
      missX -= shapes.value[k] * (nodes[node] - nodes[origin]);
      missY -= shapes.value[k] * (nodes[node + 1] - nodes[origin + 1]);
    }
    const { a, b, c, d, determinant } = jacobianAt(space, cell, shapes);
    const dXi = (d * missX - b * missY) / determinant;
    const dEta = (a * missY - c * missX) / determinant;
    if (Math.abs(dXi) + Math.abs(dEta) < TOLERANCE) {
      const far = cornerCount(space.mesh, cell) === 3 ? xi + eta : Math.max(xi, eta);
      return Math.min(xi, eta, 1 - far) >= -2 * TOLERANCE ? { cell, xi, eta, x, y, shapes } : undefined;
    }
    xi += dXi;
    eta += dEta;
  }
  return undefined;
}

/** The cell that holds a point, a fluid one if there is a choice; nothing outside the mesh. */
export function locate(space: Space, x: number, y: number): CellPoint | undefined {
  const index = indices.get(space) ?? buildIndex(space);
  indices.set(space, index);
  const { bounds } = index;
  let found: CellPoint | undefined;
  for (const cell of index.cellsNear(x, y)) {
    const at = 4 * cell;
    if (x < bounds[at] || x > bounds[at + 1] || y < bounds[at + 2] || y > bounds[at + 3]) continue;
    found = pointInCell(space, cell, x, y) ?? found;
    if (found && space.mesh.fluid[found.cell]) break;
  }
  return found;
}
