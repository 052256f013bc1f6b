/** Says where a typed solution does not solve the problem, so that its errors cannot fall to zero. */
import { formatRounded } from "../../notation/numbers.ts";
import { type Notice, placeText } from "../../solver/inputError.ts";
import type { Point } from "../../solver/point.ts";
import { cellCentre, type Mesh } from "../../solver/mesh/mesh.ts";
import { pointOf } from "../../solver/mesh/sideChains.ts";
import type { ExactSolution } from "../../solver/solution.ts";
import type { BoundarySide } from "./solvability.ts";

/** Of the largest velocity gradient. It leaves room for constants that were typed with a few digits. */
const MOST_DIVERGENCE = 1e-6;
/** Of the largest speed or gradient. It leaves room for a polygon in place of a curve. */
const MOST_MISFIT = 1e-2;
const CONSEQUENCE = "so the errors will not fall to zero.";

/** The size of the solution, and its largest divergence, at the cells' centres. */
function survey(mesh: Mesh, exact: ExactSolution) {
  const u = new Float64Array(9);
  const found = { speed: 0, gradient: 0, divergence: 0, place: [0, 0] as Point };
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    const place = cellCentre(mesh, cell);
    exact(...place, u);
    found.speed = Math.max(found.speed, Math.hypot(u[0], u[1]));
    found.gradient = Math.max(found.gradient, Math.hypot(u[3], u[4], u[5], u[6]));
    if (Math.abs(u[3] + u[6]) > Math.abs(found.divergence))
      Object.assign(found, { divergence: u[3] + u[6], place });
  }
  return found;
}

/** By how much the solution misses a side's condition, in the velocity and in the shear rate. */
function misfit(mesh: Mesh, side: BoundarySide, exact: ExactSolution): [velocity: number, shear: number] {
  const [u, given] = [new Float64Array(9), new Float64Array(2)];
  const {
    condition,
    normal: [nx, ny],
  } = side;
  if (condition.kind === "pressure") return [0, 0];
  if (condition.kind === "slip") {
    exact(...pointOf(side), u);
    const shear = 2 * nx * ny * (u[6] - u[3]) + (nx * nx - ny * ny) * (u[4] + u[5]);
    return [Math.abs(u[0] * nx + u[1] * ny), Math.abs(shear)];
  }
  // One end may lie on a chord of the true curve.
  const atEnds = [side.from, side.to].map((end) => {
    exact(...end, u);
    if (condition.kind === "velocity") condition.velocity(...end, given, mesh.edges.ofCell[side.side]);
    return Math.hypot(u[0] - given[0], u[1] - given[1]);
  });
  return [Math.min(...atEnds), 0];
}

export function exactNotices(mesh: Mesh, sides: BoundarySide[], exact: ExactSolution): Notice[] {
  const { speed, gradient, divergence, place } = survey(mesh, exact);
  const notices: Notice[] = [];
  if (Math.abs(divergence) > MOST_DIVERGENCE * gradient) {
    const message = `The exact solution is not divergence-free: div v is ${formatRounded(divergence, 3)} at ${placeText(...place)}. The computed flow is, ${CONSEQUENCE}`;
    notices.push({ message, places: [place] });
  }
  const misfits = sides.map((side) => misfit(mesh, side, exact));
  [speed, gradient].forEach((size, k) => {
    const worst = misfits.reduce((best, now, at) => (now[k] > misfits[best][k] ? at : best), 0);
    if (!(misfits[worst][k] > (k + 1) * MOST_MISFIT * size)) return;
    const message = `The exact solution does not meet the condition on "${sides[worst].part}": its ${["velocity", "shear rate"][k]} is off by ${formatRounded(misfits[worst][k], 3)}, ${CONSEQUENCE}`;
    notices.push({ message, places: [pointOf(sides[worst])] });
  });
  return notices;
}
