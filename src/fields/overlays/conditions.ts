/** The conditions of a problem of one's own. These overlays show what is set, and nothing of the solution. */
import type { Result } from "../../run/result.ts";
import { clausesOfParts, conditionsInTime } from "../../scenes/own/conditions.ts";
import { isOwn } from "../../scenes/own/withOwnProblem.ts";
import { typedSolution } from "../../scenes/own/typedSolution.ts";
import { parseBoundary } from "../../settings/boundary.ts";
import { InputError } from "../../solver/inputError.ts";
import type { Point } from "../../solver/point.ts";
import type { Mesh } from "../../solver/mesh/mesh.ts";
import { partsOf } from "../../solver/mesh/parts.ts";
import { pointOf, sideChains, straightSide } from "../../solver/mesh/sideChains.ts";
import type { Condition, Conditions } from "../../solver/problems/flowProblem.ts";
import type { DrawnOverlay, EdgeOverlay, Overlay, Sight, Stroke } from "./overlay.ts";

/** In CSS pixels. */
const [SPACING, LONGEST, INSET] = [26, 34, 9];

interface Station {
  place: Point;
  normal: Point;
  edge: number;
}

/** Points that are evenly spaced on the screen along the sides, as far as they are in sight. */
function stationsAlong(mesh: Mesh, sides: number[], { box, pixel }: Sight): Station[] {
  const straight = sides.map((side) => straightSide(mesh, side));
  const lengths = straight.map(({ from, to }) =>
    Math.hypot((to[0] - from[0]) / pixel[0], (to[1] - from[1]) / pixel[1]),
  );
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const spacing = total / Math.max(1, Math.round(total / SPACING));
  let covered = 0;
  return straight.flatMap((side, k) => {
    const start = covered;
    covered += lengths[k];
    // The shares of the side between which it crosses the box.
    let [low, high] = [0, 1];
    [
      [box.xMin, box.xMax],
      [box.yMin, box.yMax],
    ].forEach(([min, max], axis) => {
      const ends = [min - LONGEST * pixel[axis], max + LONGEST * pixel[axis]];
      const shares = ends.map((end) => (end - side.from[axis]) / (side.to[axis] - side.from[axis]));
      [low, high] = [Math.max(low, Math.min(...shares)), Math.min(high, Math.max(...shares))];
    });
    const [first, end] = [low, high].map((share) => Math.ceil((start + share * lengths[k]) / spacing - 0.5));
    return Array.from({ length: end > first ? end - first : 0 }, (_, step) => ({
      place: pointOf(side, ((first + step + 0.5) * spacing - start) / lengths[k]),
      normal: side.normal,
      edge: mesh.edges.ofCell[sides[k]],
    }));
  });
}

/** Data that cannot be used have a message of their own, and are not drawn. */
function unlessRefused<Value>(compute: () => Value, otherwise: Value): Value {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return otherwise;
    throw error;
  }
}

interface Given {
  conditions: Conditions;
  kindOfEdge: Map<number, Condition["kind"] | undefined>;
}

const known = new WeakMap<Result, Given>();

function givenIn(result: Result): Given {
  const { settings, solution, steps } = result;
  const { mesh } = solution.space;
  const found = known.get(result);
  if (found) return found;
  const conditions = unlessRefused((): Conditions => {
    const clauses = clausesOfParts(
      partsOf(mesh),
      parseBoundary(settings.boundary || (mesh.guessedBoundary ?? "")),
    );
    return conditionsInTime(mesh, clauses, typedSolution(settings.exact))(steps?.at(-1)?.t ?? 0);
  }, new Map());
  const kinds = partsOf(mesh).flatMap(({ name, sides }) =>
    Array.from(sides, (side) => [mesh.edges.ofCell[side], conditions.get(name)?.kind] as const),
  );
  const given = { conditions, kindOfEdge: new Map(kinds) };
  known.set(result, given);
  return given;
}

function marksOf(result: Result, sight: Sight) {
  const { mesh } = result.solution.space;
  const { conditions } = givenIn(result);
  const v = new Float64Array(2);
  const velocityAt = (condition: Condition, { place, edge }: Station): Point => {
    if (condition.kind !== "velocity") return [0, 0];
    condition.velocity(...place, v, edge);
    return [v[0], v[1]];
  };
  return partsOf(mesh).flatMap(({ name, sides }) => {
    const condition = conditions.get(name);
    if (condition?.kind !== "velocity") return [];
    return sideChains(mesh, sides)
      .flatMap((chain) => stationsAlong(mesh, chain.sides, sight))
      .map((station) => ({ ...station, velocity: velocityAt(condition, station) }));
  });
}

/** Each arrow lies inside the fluid, and its length is in proportion to the speed. */
const givenVelocities: DrawnOverlay = {
  kind: "drawn",
  label: "Given velocities",
  available: ({ settings }) => isOwn(settings),
  stroke: { colour: "ink", width: 1.8, opacity: 1 },
  draw(result, sight, pen) {
    const [across, up] = sight.pixel;
    const marks = unlessRefused(() => marksOf(result, sight), []);
    const fastest = marks.reduce((most, { velocity }) => Math.max(most, Math.hypot(...velocity)), 0);
    const unit = (x: number, y: number) => [x / Math.hypot(x, y), y / Math.hypot(x, y)];
    for (const { place, normal, velocity } of marks) {
      const share = Math.hypot(...velocity) / fastest;
      if (!(share > 0.05)) continue;
      const [dx, dy] = unit(velocity[0] / across, velocity[1] / up);
      const [nx, ny] = unit(normal[0] * across, normal[1] * up);
      const outwards = dx * nx + dy * ny;
      // Arrows along a part must not run into each other.
      const half = (share * (0.7 * SPACING + (LONGEST - 0.7 * SPACING) * Math.abs(outwards))) / 2;
      const depth = half * Math.abs(outwards) + INSET * (1 - 0.7 * Math.abs(outwards));
      const [x, y] = [place[0] - depth * nx * across, place[1] - depth * ny * up];
      pen.arrow(x - half * dx * across, y - half * dy * up, x + half * dx * across, y + half * dy * up);
    }
  },
};

const edgesWith = (kind: Condition["kind"], colour: Stroke["colour"], legend: string): EdgeOverlay => ({
  kind: "edges",
  label: legend,
  available: (result) =>
    isOwn(result.settings) && [...givenIn(result).conditions.values()].some((given) => given.kind === kind),
  strokes: [{ colour, width: 5, opacity: 1, legend }],
  strokeOf: (result, edge) => (givenIn(result).kindOfEdge.get(edge) === kind ? 0 : -1),
});

export const OWN_CONDITIONS: readonly Overlay[] = [
  edgesWith("velocity", "jump", "given velocity"),
  edgesWith("pressure", "mean", "given pressure"),
  edgesWith("slip", "accent", "slip"),
  givenVelocities,
];
