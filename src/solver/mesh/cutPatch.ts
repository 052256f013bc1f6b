/**
 * Splits one cut patch into eight triangles. Nodes, and the quarters a to d:
 *
 *   6 ── 7 ── 8
 *   │ c  │ d  │     Edge nodes (1, 5, 7, 3) sit at the root on a cut edge, else in the middle.
 *   3 ── 4 ── 5     Each quarter is split by its rising (╱) or its falling (╲) diagonal.
 *   │ a  │ b  │
 *   0 ── 1 ── 2
 */
import type { LevelSet } from "./mesh.ts";
import { largestAngle } from "./quality.ts";

/** Counter-clockwise; edge node k lies between corners k and k + 1. */
const CORNERS = [0, 2, 8, 6];
const EDGE_NODES = [1, 5, 7, 3];
const CENTRE = 4;
/** The lower left node of the quarter at each corner. */
const QUARTERS = [0, 1, 4, 3];
/** The place of each of these among the cells, which run a, b, c, d. */
const ROW_BY_ROW = [0, 1, 3, 2];

interface CutPatch {
  /** An index into CUT_TYPES. */
  cutType: number;
  /** Eight triangles, four entries each as in `Mesh.cells`. */
  cells: Int32Array;
  fluid: boolean[];
  centreOnCurve: boolean;
}

/** The two triangles of the quarter at node 0, four entries each. */
const RISING = [0, 1, 4, -1, 0, 4, 3, -1];
const FALLING = [0, 1, 3, -1, 1, 4, 3, -1];

function splitQuarter(cells: Int32Array, at: number, node: number, rising: boolean): void {
  const pair = rising ? RISING : FALLING;
  for (let k = 0; k < 8; k++) cells[at + k] = pair[k] < 0 ? -1 : node + pair[k];
}

function risingHasSmallerAngles(points: Float64Array, quarter: number): boolean {
  const both = { points, cells: new Int32Array(16) };
  splitQuarter(both.cells, 0, quarter, true);
  splitQuarter(both.cells, 8, quarter, false);
  const worst = (first: number) => Math.max(largestAngle(both, first), largestAngle(both, first + 1));
  return worst(0) < worst(2) - 1e-9;
}

function centreBetween(points: Float64Array, a: number, b: number): void {
  points[2 * CENTRE] = (points[2 * a] + points[2 * b]) / 2;
  points[2 * CENTRE + 1] = (points[2 * a + 1] + points[2 * b + 1]) / 2;
}

/** Puts the centre where the lines 1–7 and 3–5 cross. */
function centreAtCrossing(points: Float64Array): void {
  const upX = points[14] - points[2];
  const upY = points[15] - points[3];
  const acrossX = points[10] - points[6];
  const acrossY = points[11] - points[7];
  const t =
    ((points[6] - points[2]) * acrossY - (points[7] - points[3]) * acrossX) / (upX * acrossY - upY * acrossX);
  points[2 * CENTRE] = points[2] + t * upX;
  points[2 * CENTRE + 1] = points[3] + t * upY;
}

/**
 * `points` holds the nine nodes, with edge nodes in place; the centre is moved here.
 * `cornerSigns` are the level set's, counter-clockwise from the lower left, with at least one of each sign.
 */
export function cutPatch(points: Float64Array, cornerSigns: number[], levelSet: LevelSet): CutPatch {
  const signAt = (node: number) => (levelSet(points[2 * node], points[2 * node + 1]) < 0 ? -1 : 1);
  const signs = new Array<number>(9).fill(0);
  const cutEdges: number[] = [];
  for (let k = 0; k < 4; k++) {
    const here = cornerSigns[k];
    const next = cornerSigns[(k + 1) % 4];
    signs[CORNERS[k]] = here;
    if (here !== 0 && here + next === 0) cutEdges.push(k);
    else signs[EDGE_NODES[k]] = here || next || signAt(EDGE_NODES[k]);
  }
  const everywhere = (rising: boolean) => [rising, rising, rising, rising];
  /** The diagonals that run through corner k's quarter towards the centre, the best ones elsewhere. */
  const bestExcept = (corners: number[], towardsCentre: boolean) =>
    QUARTERS.map((quarter, k) =>
      corners.includes(k) ? (k % 2 === 0) === towardsCentre : risingHasSmallerAngles(points, quarter),
    );

  let cutType: number;
  let rising: boolean[];
  if (cutEdges.length === 0) {
    cutType = 4;
    rising = everywhere(cornerSigns[0] === 0);
  } else if (cutEdges.length === 1) {
    cutType = 3;
    // The curve ends at the far corner whose two edges lie on different sides.
    const [edge] = cutEdges;
    const far = (edge + 2) % 4;
    const corner = signs[EDGE_NODES[(far + 3) % 4]] !== signs[EDGE_NODES[far]] ? far : (far + 1) % 4;
    centreBetween(points, CORNERS[corner], EDGE_NODES[edge]);
    rising = bestExcept([corner], true);
  } else if (cutEdges.length === 4) {
    // A saddle: two opposite corners are cut off, and the other two stay joined through the centre.
    cutType = 2;
    signs[CENTRE] = signAt(CENTRE);
    centreAtCrossing(points);
    rising = bestExcept(cornerSigns[0] === signs[CENTRE] ? [1, 3] : [0, 2], false);
  } else if (cutEdges[1] - cutEdges[0] === 2) {
    cutType = 1;
    centreBetween(points, EDGE_NODES[cutEdges[0]], EDGE_NODES[cutEdges[1]]);
    const size = Math.max(points[16] - points[0], points[17] - points[1]);
    rising = everywhere(points[11] - points[7] + (points[14] - points[2]) < -1e-9 * size);
  } else {
    cutType = 2;
    const corner = cutEdges[1] - cutEdges[0] === 1 ? cutEdges[1] : 0;
    signs[CENTRE] = -cornerSigns[corner];
    centreAtCrossing(points);
    rising = everywhere(corner % 2 === 1);
  }

  const cells = new Int32Array(32);
  for (let k = 0; k < 4; k++) splitQuarter(cells, 8 * ROW_BY_ROW[k], QUARTERS[k], rising[k]);
  const fluid: boolean[] = [];
  for (let at = 0; at < 32; at += 4)
    fluid.push(signs[cells[at]] + signs[cells[at + 1]] + signs[cells[at + 2]] > 0);
  return { cutType, cells, fluid, centreOnCurve: signs[CENTRE] === 0 };
}
