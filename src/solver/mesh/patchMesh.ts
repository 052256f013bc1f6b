/** The locally modified mesh: a fixed grid of patches whose inner nodes move to follow a curve. */
import { cutPatch } from "./cutPatch.ts";
import type { LevelSet, Mesh, PatchGrid } from "./mesh.ts";
import { findRoot } from "./roots.ts";
import { findEdges } from "./topology.ts";

/** A root this close to a corner, in units of H, puts the corner on the curve. */
export const SNAP_DISTANCE = 1e-6;

/** The lines of nodes for patches with these borders: the borders and the middles between them. */
export function nodeLines(borders: ArrayLike<number>): Float64Array {
  return Float64Array.from({ length: 2 * borders.length - 1 }, (_, i) =>
    i % 2 ? (borders[(i - 1) / 2] + borders[(i + 1) / 2]) / 2 : borders[i / 2],
  );
}

export function uniformLines(from: number, to: number, patches: number): Float64Array {
  return nodeLines(Array.from({ length: patches + 1 }, (_, i) => (from * (patches - i) + to * i) / patches));
}

/** The side of the patch that starts at line i, or ends there if it is the last. */
function patchWidth(lines: Float64Array, i: number): number {
  return i + 2 < lines.length ? lines[i + 2] - lines[i] : lines[i] - lines[i - 2];
}

/** Per interval, the first interval with the same length, up to rounding, in a patch of the same side. */
function equalIntervals(lines: Float64Array): Int32Array {
  const rounding = 1e-15 * Math.max(Math.abs(lines[0]), Math.abs(lines[lines.length - 1]));
  const same = (i: number, j: number) =>
    Math.abs(lines[i + 1] - lines[i] - (lines[j + 1] - lines[j])) <= rounding &&
    Math.abs(patchWidth(lines, i & ~1) - patchWidth(lines, j & ~1)) <= rounding;
  return Int32Array.from({ length: lines.length - 1 }, (_, i) => {
    let first = 0;
    while (!same(first, i) && first < i) first++;
    return first;
  });
}

/** The sign at each patch corner, stored by vertex. Deciding once per corner makes neighbours agree. */
function cornerSigns({ xs, ys }: PatchGrid, levelSet: LevelSet): Int8Array {
  const signs = new Int8Array(xs.length * ys.length);
  for (let j = 0; j < ys.length; j += 2) {
    for (let i = 0; i < xs.length; i += 2) {
      const x = xs[i];
      const y = ys[j];
      const reach = SNAP_DISTANCE * Math.max(patchWidth(xs, i), patchWidth(ys, j));
      const sign = Math.sign(levelSet(x, y));
      const rootNearby =
        (i > 0 && sign * levelSet(x - reach, y) <= 0) ||
        (j > 0 && sign * levelSet(x, y - reach) <= 0) ||
        (i + 1 < xs.length && sign * levelSet(x + reach, y) <= 0) ||
        (j + 1 < ys.length && sign * levelSet(x, y + reach) <= 0);
      signs[j * xs.length + i] = rootNearby ? 0 : sign;
    }
  }
  return signs;
}

/** Moves the middle node of every cut patch edge to the root, and marks the vertices on the curve. */
function moveEdgeNodes(grid: PatchGrid, signs: Int8Array, levelSet: LevelSet, points: Float64Array) {
  const { xs, ys } = grid;
  const onCurve = new Uint8Array(signs.length);
  for (let j = 0; j < ys.length; j += 2) {
    for (let i = 0; i < xs.length; i += 2) {
      const corner = j * xs.length + i;
      if (signs[corner] === 0) onCurve[corner] = 1;
      if (i + 2 < xs.length && signs[corner] * signs[corner + 2] < 0) {
        points[2 * (corner + 1)] = findRoot((x) => levelSet(x, ys[j]), xs[i], xs[i + 2]);
        onCurve[corner + 1] = 1;
      }
      if (j + 2 < ys.length && signs[corner] * signs[corner + 2 * xs.length] < 0) {
        points[2 * (corner + xs.length) + 1] = findRoot((y) => levelSet(xs[i], y), ys[j], ys[j + 2]);
        onCurve[corner + xs.length] = 1;
      }
    }
  }
  return onCurve;
}

/** Four quadrilaterals per patch, or eight anisotropic triangles where the level set cuts it. */
export function patchMesh(grid: PatchGrid, levelSet: LevelSet = () => 1): Mesh {
  const { xs, ys } = grid;
  const row = xs.length;
  const vertexCount = row * ys.length;
  const points = new Float64Array(2 * vertexCount);
  for (let j = 0, at = 0; j < ys.length; j++) {
    for (let i = 0; i < row; i++) {
      points[at++] = xs[i];
      points[at++] = ys[j];
    }
  }
  const signs = cornerSigns(grid, levelSet);
  const onCurve = moveEdgeNodes(grid, signs, levelSet, points);

  const columns = (row - 1) / 2;
  const patchCount = (columns * (ys.length - 1)) / 2;
  const originOf = (patch: number) => 2 * (Math.floor(patch / columns) * row + (patch % columns));
  const cornerOffsets = [0, 2, 2 * row + 2, 2 * row];
  const hasSign = (origin: number, sign: number) =>
    signs[origin] === sign ||
    signs[origin + 2] === sign ||
    signs[origin + 2 * row] === sign ||
    signs[origin + 2 * row + 2] === sign;
  const isCut = (origin: number) => hasSign(origin, -1) && hasSign(origin, 1);
  let cellCount = 0;
  for (let patch = 0; patch < patchCount; patch++) cellCount += isCut(originOf(patch)) ? 8 : 4;

  const cells = new Int32Array(4 * cellCount);
  const fluid = new Uint8Array(cellCount);
  const anisotropic = new Uint8Array(cellCount);
  const cutType = new Uint8Array(cellCount);
  const patchSize = new Float64Array(cellCount);
  const patchOf = new Int32Array(cellCount);
  const congruence = new Int32Array(cellCount).fill(-1);
  const [widths, heights] = [equalIntervals(xs), equalIntervals(ys)];
  let cell = 0;

  function addQuadrilaterals(origin: number, i: number, j: number): void {
    const isFluid = hasSign(origin, 1) || (!hasSign(origin, -1) && levelSet(xs[i + 1], ys[j + 1]) > 0);
    for (let quarter = 0; quarter < 4; quarter++, cell++) {
      const first = origin + (quarter >> 1) * row + (quarter & 1);
      cells[4 * cell] = first;
      cells[4 * cell + 1] = first + 1;
      cells[4 * cell + 2] = first + row + 1;
      cells[4 * cell + 3] = first + row;
      fluid[cell] = isFluid ? 1 : 0;
      congruence[cell] = heights[j + (quarter >> 1)] * row + widths[i + (quarter & 1)];
    }
  }

  function addTriangles(origin: number): void {
    const vertexOf = (node: number) => origin + Math.floor(node / 3) * row + (node % 3);
    const local = new Float64Array(18);
    for (let k = 0; k < 18; k++) local[k] = points[2 * vertexOf(k >> 1) + (k & 1)];
    const corners = cornerOffsets.map((offset) => signs[origin + offset]);
    const cut = cutPatch(local, corners, levelSet);
    points.set(local.subarray(8, 10), 2 * vertexOf(4));
    onCurve[vertexOf(4)] = Number(cut.centreOnCurve);
    for (let k = 0; k < 32; k++) cells[4 * cell + k] = cut.cells[k] < 0 ? -1 : vertexOf(cut.cells[k]);
    for (let triangle = 0; triangle < 8; triangle++, cell++) {
      fluid[cell] = Number(cut.fluid[triangle]);
      anisotropic[cell] = 1;
      cutType[cell] = cut.cutType;
    }
  }

  for (let patch = 0; patch < patchCount; patch++) {
    const origin = originOf(patch);
    const i = origin % row;
    const j = (origin - i) / row;
    const first = cell;
    if (isCut(origin)) addTriangles(origin);
    else addQuadrilaterals(origin, i, j);
    const size = Math.max(patchWidth(xs, i), patchWidth(ys, j));
    for (let member = first; member < cell; member++) {
      patchOf[member] = patch;
      patchSize[member] = size;
    }
  }
  const edges = findEdges(cells, vertexCount);
  return {
    vertexCount,
    cellCount,
    points,
    cells,
    edges,
    fluid,
    anisotropic,
    patchSize,
    patch: patchOf,
    cutType,
    congruence,
    onCurve,
    grid,
  };
}
