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

interface CutPatch {
  /** An index into CUT_TYPES. */
  cutType: number;
  /** Eight triangles, four entries each as in `Mesh.cells`. */
  cells: Int32Array;
  fluid: boolean[];
  centreOnCurve: boolean;
}

function splitQuarter(node: number, rising: boolean): number[] {
  const [a, b, c, d] = [node, node + 1, node + 4, node + 3];
  return rising ? [a, b, c, -1, a, c, d, -1] : [a, b, d, -1, b, c, d, -1];
}

function risingHasSmallerAngles(points: Float64Array, quarter: number): boolean {
  const [rising, falling] = [true, false].map((choice) => {
    const pair = { points, cells: Int32Array.from(splitQuarter(quarter, choice)) };
    return Math.max(largestAngle(pair, 0), largestAngle(pair, 1));
  });
  return rising < falling - 1e-9;
}

function centreBetween(points: Float64Array, a: number, b: number): void {
  points[2 * CENTRE] = (points[2 * a] + points[2 * b]) / 2;
  points[2 * CENTRE + 1] = (points[2 * a + 1] + points[2 * b + 1]) / 2;
}

/** Puts the centre where the lines 1–7 and 3–5 cross. */
function centreAtCrossing(points: Float64Array): void {
  const [upX, upY] = [points[14] - points[2], points[15] - points[3]];
  const [acrossX, acrossY] = [points[10] - points[6], points[11] - points[7]];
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
    const [here, next] = [cornerSigns[k], cornerSigns[(k + 1) % 4]];
    signs[CORNERS[k]] = here;
    if (here * next < 0) cutEdges.push(k);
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

  const cells = Int32Array.from([0, 1, 3, 2].flatMap((k) => splitQuarter(QUARTERS[k], rising[k])));
  const fluid = Array.from(
    { length: 8 },
    (_, t) => signs[cells[4 * t]] + signs[cells[4 * t + 1]] + signs[cells[4 * t + 2]] > 0,
  );
  return { cutType, cells, fluid, centreOnCurve: signs[CENTRE] === 0 };
}
