/** Whether boundary data can hold. Each piece of the fluid is judged by itself. */
import { formatRounded } from "../../notation/numbers.ts";
import { gauss } from "../../solver/fem/quadrature.ts";
import { InputError, type Notice } from "../../solver/inputError.ts";
import { listNames } from "../../solver/mesh/imported/limits.ts";
import type { Mesh } from "../../solver/mesh/mesh.ts";
import { partsOf } from "../../solver/mesh/parts.ts";
import { pointOf, sideChains, type StraightSide, straightSide } from "../../solver/mesh/sideChains.ts";
import { fluidComponents } from "../../solver/mesh/topology.ts";
import { type Condition, type Conditions, WALL } from "../../solver/problems/flowProblem.ts";

/** A side of the boundary with what is prescribed there. */
export interface BoundarySide extends StraightSide {
  side: number;
  part: string;
  condition: Condition;
  /** ∫ v·n and ∫ |v| of a prescribed velocity, and else 0. */
  flux: number;
  speed: number;
}

/** Shares of the flow through a closed piece: a larger imbalance is refused, and a smaller one is not mentioned. */
const [REFUSED_IMBALANCE, TOLD_IMBALANCE] = [1e-2, 1e-5];
/** A rigid motion is free if it crosses the slip walls with less than this share of its speed. */
const LEAST_CROSSING = 1e-5;
const RULE = gauss(8);

export const sumOf = <Item>(items: Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

const namesOf = (sides: BoundarySide[]) => [...new Set(sides.map(({ part }) => part))];

export function boundarySides(mesh: Mesh, conditions: Conditions): BoundarySide[] {
  const v = new Float64Array(2);
  return partsOf(mesh).flatMap(({ name, sides }) =>
    Array.from(sides, (side) => {
      const [straight, condition] = [straightSide(mesh, side), conditions.get(name) ?? WALL];
      let [flux, speed] = [0, 0];
      for (let q = 0; condition.kind === "velocity" && q < RULE.points.length; q++) {
        condition.velocity(...pointOf(straight, RULE.points[q]), v, mesh.edges.ofCell[side]);
        flux += RULE.weights[q] * straight.length * (v[0] * straight.normal[0] + v[1] * straight.normal[1]);
        speed += RULE.weights[q] * straight.length * Math.hypot(v[0], v[1]);
      }
      return { ...straight, side, part: name, condition, flux, speed };
    }),
  );
}

/** The sides of each connected piece of the fluid. */
export function piecesOf(mesh: Mesh, sides: BoundarySide[]): BoundarySide[][] {
  const { count, ofCell } = fluidComponents(mesh);
  const pieces = Array.from({ length: count }, (): BoundarySide[] => []);
  for (const one of sides) pieces[ofCell[one.side >> 2]].push(one);
  return pieces;
}

const isOpen = (sides: BoundarySide[]) => sides.some(({ condition }) => condition.kind === "pressure");

/** The net outflow as a share of all that passes. A lid's rounding errors do not count as passing. */
function imbalanceOf(sides: BoundarySide[]): number {
  const passing = sumOf(sides, ({ flux, speed }) => Math.abs(flux) / 2 + 1e-4 * speed);
  return Math.abs(sumOf(sides, ({ flux }) => flux)) / passing || 0;
}

/** Throws an InputError if fluid would pile up in a closed piece. `when` ends the first clause of the message. */
export function requireBalance(piece: BoundarySide[], when = ""): Notice[] {
  const imbalance = imbalanceOf(piece);
  if (isOpen(piece) || imbalance <= TOLD_IMBALANCE) return [];
  const net = sumOf(piece, ({ flux }) => flux);
  const fluxes = namesOf(piece.filter(({ flux }) => flux !== 0))
    .map((name) => ({ name, flux: sumOf(piece, ({ part, flux }) => (part === name ? flux : 0)) }))
    .filter(({ flux }) => Math.abs(flux) > 1e-3 * Math.abs(net))
    .sort((a, b) => Math.abs(b.flux) - Math.abs(a.flux))
    .slice(0, 4)
    .map(
      ({ name, flux }) =>
        `${formatRounded(Math.abs(flux), 5)} ${flux < 0 ? "enters" : "leaves"} at "${name}"`,
    );
  const fact = `There is a net ${net < 0 ? "inflow" : "outflow"} of ${formatRounded(Math.abs(net), 4)} ${net < 0 ? "into" : "from"} a closed domain${when}: ${fluxes.join(", ")}.`;
  if (imbalance <= REFUSED_IMBALANCE) return [{ message: `${fact} It was spread evenly over the fluid.` }];
  const worst = piece.reduce((a, b) => (b.flux * net > a.flux * net ? b : a));
  throw new InputError(
    `${fact} The fluid is incompressible, so give a part a pressure, such as "pressure 0", or balance the velocities.`,
    [pointOf(worst)],
  );
}

/** The rigid motion that crosses none of these slip walls, in words. Rotation shears against a part with a pressure. */
function freeMotion(slip: BoundarySide[], mayTurn: boolean): string | undefined {
  if (slip.length === 0) return "drift in any direction";
  const length = sumOf(slip, (side) => side.length);
  const mean = (value: (side: BoundarySide) => number) => sumOf(slip, (s) => s.length * value(s)) / length;
  const [x0, y0] = slip[0].from;
  const [nx, ny] = slip[0].normal;
  if (mean(({ normal }) => (normal[0] * ny - normal[1] * nx) ** 2) < LEAST_CROSSING ** 2)
    return "drift along its slip walls";
  if (!mayTurn) return undefined;
  // The normals of a circle all pass through its centre, which least squares find.
  const arm = (side: BoundarySide) =>
    (pointOf(side)[0] - x0) * side.normal[1] - (pointOf(side)[1] - y0) * side.normal[0];
  const [xx, xy, yy] = [
    [0, 0],
    [0, 1],
    [1, 1],
  ].map(([i, j]) => mean(({ normal }) => normal[i] * normal[j]));
  const [ax, ay] = [0, 1].map((i) => mean((side) => arm(side) * side.normal[i]));
  const [cx, cy] = [yy * ax - xy * ay, xx * ay - xy * ax].map((value) => value / (xx * yy - xy * xy));
  const crossing = mean((side) => (arm(side) - cx * side.normal[0] - cy * side.normal[1]) ** 2);
  // Any regular polygon has such normals too, but the fluid rests in sharp corners.
  const hasCorners = slip.some(
    (side) => side.length > 0.8 * Math.hypot(side.from[0] - x0 - cy, side.from[1] - y0 + cx),
  );
  return crossing < (LEAST_CROSSING * length) ** 2 && !hasCorners ? "turn about their centre" : undefined;
}

/** Throws an InputError if a steady flow is known only up to a rigid motion. */
export function requireHeld(piece: BoundarySide[]): void {
  if (piece.some(({ condition }) => condition.kind === "wall" || condition.kind === "velocity")) return;
  const slip = piece.filter(({ condition }) => condition.kind === "slip");
  const motion = freeMotion(slip, slip.length === piece.length);
  if (!motion) return;
  const given = [
    ["slip", slip],
    ["a pressure", piece.filter(({ condition }) => condition.kind !== "slip")],
  ] as const;
  const clauses = given.flatMap(([what, sides]) =>
    sides[0] ? [`${what} on ${listNames(namesOf(sides))}`] : [],
  );
  throw new InputError(
    `Nothing fixes the velocity: with ${clauses.join(", and ")}, the fluid may ${motion} at any speed. Make a part a wall, or give it a velocity.`,
    [pointOf(piece[piece.length >> 1])],
  );
}

/** A stream function exists unless fluid passes from one closed curve of the boundary to another. */
export function hasStreamFunction(mesh: Mesh, piece: BoundarySide[]): boolean {
  const bySide = new Map(piece.map((one) => [one.side, one]));
  const loops = sideChains(mesh, [...bySide.keys()]).map(({ sides }) =>
    sides.flatMap((side) => bySide.get(side) ?? []),
  );
  return loops.filter((loop) => isOpen(loop) || imbalanceOf(loop) > REFUSED_IMBALANCE).length < 2;
}
