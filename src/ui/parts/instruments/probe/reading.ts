/** What the probe finds at a point. */
import { between, distance, nearestShare, type SideFacts, sidesOf } from "../../../../fields/cellFacts.ts";
import { componentsAt, valueAt } from "../../../../fields/evaluate.ts";
import { EXACT_COUNTERPART, FIELDS, type FieldName } from "../../../../fields/fields.ts";
import { locate } from "../../../../solver/fem/locate.ts";
import type { Result } from "../../../../run/result.ts";
import type { Point } from "../../../../solver/point.ts";
import type { Mesh } from "../../../../solver/mesh/mesh.ts";
import { distinct, EXACT, type Source } from "../source.ts";
import { describeCellTerm, describeTerm } from "./describeTerm.ts";

/** The probe is on a side within this many pixels, or within this share of the cell if that is less. */
const REACH = { pixels: 5, share: 0.2 };

export interface Spot {
  mesh: Mesh;
  cell: number;
  sides: SideFacts[];
  /** The side that the probe is on. */
  side?: SideFacts;
}

export function spotAt({ solution: { space } }: Result, point: Point, toScreen: (point: Point) => Point) {
  const cell = locate(space, ...point)?.cell;
  if (cell === undefined) return undefined;
  const sides = sidesOf(space.mesh, cell);
  const feet = sides.map(({ from, to }) => between(from, to, nearestShare(from, to, point)));
  // Just short of the side, because a surface may step there.
  const gaps = feet.map((foot) => distance(toScreen(between(point, foot, 0.999)), toScreen(point)));
  const nearest = gaps.indexOf(Math.min(...gaps));
  const isSliver = Math.min(...sides.map(({ hn, ht }) => hn / ht)) < REACH.share;
  const isNear = isSliver || distance(feet[nearest], point) < REACH.share * sides[nearest].hn;
  const side = isNear && gaps[nearest] < REACH.pixels ? sides[nearest] : undefined;
  return { mesh: space.mesh, cell, sides, side } satisfies Spot;
}

interface ValueTable {
  columns: string[];
  rows: { label: string; pen: number; values: (number | undefined)[] }[];
}

const ALWAYS_READ: string[] = Object.entries(EXACT_COUNTERPART).flat();

/** Pressure, velocity and any other field on show: a row for each solve, and one for the exact solution. */
export function valueTable(sources: Source[], shown: FieldName[], point: Point): ValueTable {
  const others = [...new Set(shown)].filter(
    (name) => !ALWAYS_READ.includes(name) && FIELDS[name].lives !== "mesh",
  );
  function read({ result }: Source, pressure: FieldName, velocity: FieldName, more: FieldName[]) {
    const at = locate(result.solution.space, ...point);
    const value = (name: FieldName) =>
      FIELDS[name].available(result) ? valueAt(result, FIELDS[name], at) : undefined;
    const [vx, vy] = componentsAt(result, FIELDS[velocity], at) ?? [];
    return [value(pressure), vx, vy, ...more.map(value)];
  }
  const rows = distinct(sources, ({ solve }) => solve).map((source) => ({
    label: source.label,
    pen: source.pen,
    values: read(source, "pressure", "velocity", others),
  }));
  const [first] = sources;
  if (first && FIELDS.exactPressure.available(first.result))
    rows.push({ ...EXACT, values: read(first, "exactPressure", "exactVelocity", []) });
  return {
    columns: ["p", "v_x", "v_y", ...others.map((name) => FIELDS[name].symbol)],
    rows: rows.some(({ values }) => values[0] !== undefined) ? rows : [],
  };
}

const methodsAmong = (sources: Source[]) =>
  distinct(sources, ({ solve }) => solve).filter(({ result }) => !result.difference);

/** What each solve's method does inside the probe's cell, as a label and a term. */
export function termsInCell(sources: Source[], point: Point): string[][] {
  return methodsAmong(sources).flatMap(({ label, result: { solution, settings } }) => {
    const { mesh } = solution.space;
    const cell = locate(solution.space, ...point)?.cell;
    const term = cell !== undefined && mesh.fluid[cell] && describeCellTerm(mesh, cell, settings);
    return term ? [[label, term]] : [];
  });
}

/** The term on the probe's side in each solve whose mesh has that side. */
export function termsOn(sources: Source[], point: Point, { from, to }: SideFacts) {
  return methodsAmong(sources).flatMap(({ label, result: { solution, settings } }) => {
    const { mesh } = solution.space;
    const cell = locate(solution.space, ...point)?.cell;
    const sides = cell === undefined ? [] : sidesOf(mesh, cell);
    const side = sides.find((other) => distance(other.from, from) + distance(other.to, to) === 0);
    return side ? { label, term: describeTerm(mesh, side.edge, settings) } : [];
  });
}
