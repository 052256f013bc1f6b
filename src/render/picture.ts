import type { Range } from "../fields/field.ts";
import { FIELDS, type FieldName } from "../fields/fields.ts";
import { fluidBoundary } from "../fields/overlays/edges.ts";
import type { Overlay } from "../fields/overlays/overlay.ts";
import { OVERLAY_NAMES, type OverlayName, OVERLAYS } from "../fields/overlays/overlays.ts";
import { sampleField, type Samples } from "../fields/samples.ts";
import type { Result } from "../run/result.ts";
import type { Point } from "../solver/point.ts";
import type { Box } from "../solver/mesh/mesh.ts";
import type { Camera } from "./camera.ts";
import type { Theme } from "./theme.ts";

/** All that decides what a pane shows, at any size. */
export interface Picture {
  result: Result;
  field: FieldName;
  /** Absent if the result does not have the field: then the bare mesh is drawn. */
  range: Range | undefined;
  /** The range holds only what lies in this box, so the picture shows no more. */
  fittedTo?: Box;
  overlays: readonly OverlayName[];
  surface: boolean;
  camera: Camera;
  exaggerate: boolean;
  magnifier: boolean;
  places: readonly Point[];
  title: string;
  /** Only the field, from edge to edge: no title, axes or colour bar. */
  bare?: boolean;
  /** The colour bar stands elsewhere, once for several panes. */
  sharesBar?: boolean;
  theme: Theme;
}

/** A picture keeps its samples while it waits to be drawn, however many newer results are sampled. */
const sampled = new WeakMap<Picture, Samples>();

export function samplesOf(picture: Picture): Samples | undefined {
  if (picture.range && !sampled.has(picture))
    sampled.set(picture, sampleField(picture.result, FIELDS[picture.field]));
  return sampled.get(picture);
}

/** The overlays to draw, in order. The fluid's boundary goes over plain mesh lines and under all else. */
export function overlaysOf({ result, overlays, range }: Picture): Overlay[] {
  const shown: Overlay[] = OVERLAY_NAMES.filter(
    (name) => overlays.includes(name) || (name === "cells" && !range),
  )
    .flatMap((name) => OVERLAYS[name].drawnAs?.(result) ?? OVERLAYS[name])
    .filter((overlay) => overlay.available(result));
  const plain = shown.filter((overlay) => overlay === OVERLAYS.cells || overlay === OVERLAYS.patches);
  return [...plain, fluidBoundary, ...shown.slice(plain.length)];
}

/** Whether values lie below and above a range. */
export function endsBeyond(values: Range, range: Range): [boolean, boolean] {
  const slack = 1e-4 * (range.max - range.min);
  return [values.min < range.min - slack, values.max > range.max + slack];
}

export function clippedEnds(picture: Picture): [boolean, boolean] {
  const samples = samplesOf(picture);
  return picture.range && samples && !picture.fittedTo ? endsBeyond(samples, picture.range) : [false, false];
}
