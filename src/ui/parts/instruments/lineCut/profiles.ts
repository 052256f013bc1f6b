/** The line cut's plots: one per kind of field, with a curve for each solve and the exact one. */
import type { Range } from "../../../../fields/field.ts";
import { EXACT_COUNTERPART, FIELD_NAMES, FIELDS, type FieldName } from "../../../../fields/fields.ts";
import { type LineSample, sampleLine } from "../../../../fields/lineSamples.ts";
import { domainUnits } from "../../../../render/units.ts";
import type { Result } from "../../../../run/result.ts";
import { SCENES } from "../../../../scenes/scenes.ts";
import type { Point } from "../../../../solver/point.ts";
import { boundingBox } from "../../../../solver/mesh/mesh.ts";
import { PRESSURE } from "../../../../solver/solution.ts";
import type { Segment } from "../../../../store/instrumentParams.ts";
import type { Axis, PlotData, PlotPoint, Series } from "../../../../studies/plotData.ts";
import { axisScaleFor } from "../../../kit/plot/scale.ts";
import { distinct, EXACT, type Source } from "../source.ts";

export const endsOf = ([x1, y1, x2, y2]: Segment): [Point, Point] => [
  [x1, y1],
  [x2, y2],
];

/** A plot this low would otherwise often label only its zero. */
const TICKS = 7;

const kept = new WeakMap<Result, { line: Segment; profiles: Map<FieldName, LineSample[]> }>();

/** A pane and the plot share their samples. */
export function profileOf(result: Result, field: FieldName, line: Segment): LineSample[] {
  const earlier = kept.get(result);
  const profiles = earlier?.line === line ? earlier.profiles : new Map<FieldName, LineSample[]>();
  const profile = profiles.get(field) ?? sampleLine(result, FIELDS[field], ...endsOf(line));
  kept.set(result, { line, profiles: profiles.set(field, profile) });
  return profile;
}

export interface ProfilePoint extends PlotPoint {
  point: Point;
}

interface ProfilePlot extends PlotData<ProfilePoint> {
  field: FieldName;
}

/** The computed field of which this is the exact counterpart, or else the field itself. */
const kindOf = (field: FieldName) => FIELD_NAMES.find((name) => EXACT_COUNTERPART[name] === field) ?? field;

/** The pressure of the scene's theory, where it has one, at the places at which the computed one is known. */
function theoryCurves({ settings }: Result, computed: ProfilePoint[]): Series<ProfilePoint>[] {
  const theory = SCENES[settings.scene].theory?.(settings);
  if (!theory) return [];
  const out = new Float64Array(9);
  const points = computed.map((sample) => {
    theory.pressure(...sample.point, out);
    return { ...sample, y: Number.isNaN(sample.y) ? NaN : out[PRESSURE] };
  });
  return [{ label: theory.name, points, colour: EXACT.pen, line: "dashed", marker: "none" }];
}

/** The plots run along x or y, whichever changes more in the picture. Categories have no profile. */
export function profilePlots(sources: Source[], line: Segment, lock?: Range): ProfilePlot[] {
  const [from, to] = endsOf(line);
  if (sources.length === 0) return [];
  const { unitX, unitY } = domainUnits(boundingBox(sources[0].result.solution.space.mesh.points));
  const axis = Math.abs(to[0] - from[0]) / unitX >= Math.abs(to[1] - from[1]) / unitY ? 0 : 1;
  const curve = (result: Result, field: FieldName) => ({
    marker: "none" as const,
    points: profileOf(result, field, line).map(({ point, value }) => ({ x: point[axis], y: value, point })),
  });
  const plotted = sources.filter(
    ({ field, result }) => FIELDS[field].available(result) && !FIELDS[field].categories,
  );
  const kinds = [...new Set(plotted.map(({ field }) => kindOf(field)))];
  const plots = kinds.map((kind): ProfilePlot => {
    const { label, symbol, scale } = FIELDS[kind];
    const computed = plotted.filter(({ field }) => field === kind);
    const series: Series<ProfilePoint>[] = distinct(computed, ({ solve }) => solve).map((source) => ({
      ...curve(source.result, kind),
      label: source.label,
      colour: source.pen,
    }));
    const exact = EXACT_COUNTERPART[kind];
    const [{ result }] = plotted.filter(({ field }) => kindOf(field) === kind);
    if (exact && FIELDS[exact].available(result))
      series.push({ ...curve(result, exact), label: EXACT.label, colour: EXACT.pen, line: "dashed" });
    if (kind === "pressure") series.push(...theoryCurves(result, curve(result, kind).points));
    const y: Axis = {
      label: exact ? FIELDS[exact].symbol : symbol,
      log: scale === "logarithmic",
      range: lock && kinds.length === 1 ? [lock.min, lock.max] : undefined,
    };
    const values = series.flatMap(({ points }) => points.map((point) => point.y));
    return {
      field: kind,
      title: `${label} along the line`,
      x: { label: "xy"[axis], range: [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])] },
      y: { ...y, ticks: y.log ? undefined : axisScaleFor(y, values, TICKS).ticks },
      series,
    };
  });
  return plots.filter(({ series }) => series.some(({ points }) => points.some(({ y }) => !Number.isNaN(y))));
}
