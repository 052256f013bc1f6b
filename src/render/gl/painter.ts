import { regionHolds } from "../../fields/field.ts";
import { FIELDS } from "../../fields/fields.ts";
import type { DrawnOverlay, IsolineOverlay, Sight } from "../../fields/overlays/overlay.ts";
import { sampleFunction, type Samples } from "../../fields/samples.ts";
import { roundStep } from "../../notation/ticks.ts";
import { finish, type Task } from "../../solver/task.ts";
import { colourMapOf, normalisationOf } from "../colourMaps.ts";
import type { Rect } from "../lens.ts";

import { overlaysOf, samplesOf } from "../picture.ts";
import { DARK_INK, LIGHT_INK, strokeColour } from "../theme.ts";
import type { View } from "../view.ts";
import { SampleTexture, Triangles } from "./buffers.ts";
import { writeCells } from "./cellGeometry.ts";
import { cellStyles } from "./cellStyles.ts";
import type { Device } from "./device.ts";
import { cellPass, isolinePass, SEGMENT_PASS } from "./passes.ts";
import { segmentPen } from "./segments.ts";
import { type Cells, sameInputs } from "./sharedCells.ts";
import { SLIVER_WIDTH, writeSlivers } from "./slivers.ts";
import {
  fieldUniforms,
  IDENTITY,
  lightingUniforms,
  NO_FIELD,
  shaderColour,
  type Slot,
  strokeUniforms,
  toClip,
  unit,
} from "./uniforms.ts";
import { type Viewport, viewportsOf } from "./viewports.ts";

const CONTOUR_COUNT = 40;

/** Draws one pane's pictures with WebGL. It keeps its buffers, and rewrites each only when its inputs change. */
export class Painter {
  private readonly triangles = new Map<unknown, Triangles>();
  private readonly textures = new Map<unknown, SampleTexture>();
  private readonly memos = new Map<unknown, { inputs: unknown[]; value: unknown }>();

  constructor(private readonly device: Device) {}

  /** Does ahead, in small steps, the part of `paint` that grows with the mesh. */
  *prepare(view: View): Task<void, void> {
    for (const viewport of viewportsOf(view)) yield* this.cellsOf(view, viewport).writing;
  }

  paint(view: View, slot: Slot): void {
    this.device.renderer.setViewport(slot.left, 0, slot.width, slot.height);
    this.confineTo({ left: 0, top: 0, width: view.width + 2, height: view.height + 2 }, slot);
    this.device.renderer.clear();
    for (const viewport of viewportsOf(view)) this.paintViewport(view, viewport, slot);
  }

  dispose(): void {
    for (const pool of Object.values(this.device.cells)) pool.release(this);
    for (const resource of [...this.triangles.values(), ...this.textures.values()]) resource.dispose();
    for (const kept of [this.triangles, this.textures, this.memos]) kept.clear();
  }

  private memo<Value>(key: unknown, inputs: unknown[], compute: () => Value): Value {
    const old = this.memos.get(key);
    const value = old && sameInputs(old.inputs, inputs) ? (old.value as Value) : compute();
    this.memos.set(key, { inputs, value });
    return value;
  }

  private trianglesOf(key: unknown): Triangles {
    const triangles = this.triangles.get(key) ?? new Triangles();
    this.triangles.set(key, triangles);
    return triangles;
  }

  private textureOf(key: unknown, samples: Samples) {
    const texture = this.textures.get(key) ?? new SampleTexture();
    this.textures.set(key, texture);
    return texture.holding(samples);
  }

  private confineTo({ left, top, width, height }: Rect, slot: Slot): void {
    const [x0, x1] = [left, left + width].map((x) => Math.min(slot.width, Math.round(x * slot.ratio)));
    const [y0, y1] = [top, top + height].map((y) => Math.min(slot.height, Math.round(y * slot.ratio)));
    const { renderer } = this.device;
    renderer.setScissorTest(true);
    renderer.setScissor(slot.left + x0, slot.height - y1, Math.max(0, x1 - x0), Math.max(0, y1 - y0));
  }

  private cellsOf({ picture }: View, { name, nodes, tessellation }: Viewport): Cells {
    const { result } = picture;
    const edges = overlaysOf(picture).filter((overlay) => overlay.kind === "edges");
    const inputs = [result, nodes, JSON.stringify(tessellation), ...edges];
    return this.device.cells[name].get(this, inputs, (target) => {
      const styles = this.memo("styles", [result, ...edges], () => cellStyles(result, edges));
      return writeCells(target, { space: result.solution.space, nodes, styles }, tessellation);
    });
  }

  private paintViewport(view: View, viewport: Viewport, slot: Slot): void {
    const { picture, orbit } = view;
    const overlays = overlaysOf(picture);
    const { triangles: cells, writing } = this.cellsOf(view, viewport);
    finish(writing);

    const samples = samplesOf(picture) ?? NO_FIELD;
    const uniforms = {
      ...fieldUniforms(picture, samples),
      field: this.textureOf("field", samples),
      ...this.screenUniforms(view, viewport.rows, slot),
      ...strokeUniforms(
        overlays.flatMap((overlay) => (overlay.kind === "edges" ? overlay.strokes : [])),
        picture.theme,
        slot.ratio,
      ),
      ...(orbit && lightingUniforms(orbit)),
    };
    this.confineTo(viewport.rect, slot);
    if (viewport.name !== "main") this.device.renderer.clear();
    this.device.draw(cells, cellPass(samples, !!orbit), uniforms);
    if (!viewport.sight) return;
    this.paintSlivers(view, samples, slot);
    for (const overlay of overlays) {
      if (overlay.kind === "isolines") this.paintIsolines(overlay, view, cells, samples, uniforms);
      if (overlay.kind === "drawn") this.paintDrawn(overlay, view, viewport.sight, slot);
    }
  }

  private paintIsolines(
    overlay: IsolineOverlay,
    view: View,
    cells: Triangles,
    field: Samples,
    uniforms: { pixel: number },
  ) {
    const { result, range, theme } = view.picture;
    const { source, stroke } = overlay;
    const own =
      source &&
      this.memo(overlay, [result], () =>
        sampleFunction(result.solution.space, source.read(result), regionHolds(source.lives, result)),
      );
    if (!range || (own ?? field).degree === 0) return;
    const extent = range.max - range.min;
    const levels =
      source && own
        ? {
            source: this.textureOf(overlay, own),
            spacing: source.spacing(own.max - own.min, result) || 1,
            presences: own.holds.map((holds, k) => Number(holds && (field.holds[k] || !view.orbit))),
          }
        : { spacing: roundStep(extent / CONTOUR_COUNT) / extent };
    this.device.draw(cells, isolinePass(field, !!view.orbit, own), {
      ...uniforms,
      ...levels,
      lineColour: shaderColour(stroke, theme),
      lineWidth: stroke.width * uniforms.pixel,
    });
  }

  private paintDrawn(overlay: DrawnOverlay, view: View, sight: Sight, slot: Slot): void {
    const { result, theme, field } = view.picture;
    const { stroke } = overlay;
    const segments = this.trianglesOf(overlay);
    segments.clear();
    overlay.draw(result, sight, segmentPen(segments, view, stroke.width));
    segments.finish();

    // A halo of the opposite lightness keeps a line legible on every colour.
    const onDark = theme.dark || FIELDS[field].scale === "magnitude";
    const colour = stroke.colour === "ink" ? (onDark ? LIGHT_INK : DARK_INK) : strokeColour(stroke, theme);
    const halo = (stroke.colour === "ink" ? onDark : theme.dark) ? DARK_INK : LIGHT_INK;
    if (!stroke.bare) this.drawSegments(segments, view, slot, [...unit(halo), 0.25], stroke.width + 1.6);
    this.drawSegments(segments, view, slot, [...unit(colour), stroke.opacity], stroke.width);
  }

  private paintSlivers(view: View, samples: Samples, slot: Slot): void {
    const { field, range } = view.picture;
    if (field !== "aspect" || !range || view.orbit) return;
    const segments = this.trianglesOf("slivers");
    writeSlivers(segments, view, samples, normalisationOf(FIELDS[field], range));
    this.drawSegments(segments, view, slot, [0, 0, 0, 0], SLIVER_WIDTH);
  }

  private drawSegments(
    segments: Triangles,
    view: View,
    slot: Slot,
    lineColour: number[],
    width: number,
  ): void {
    this.device.draw(segments, SEGMENT_PASS, {
      ...this.screenUniforms(view, IDENTITY, slot),
      lineColour,
      lineWidth: width * slot.ratio,
    });
  }

  private screenUniforms({ picture }: View, rows: number[][], slot: Slot) {
    const colours = this.device.textureOf(
      colourMapOf(FIELDS[picture.field], picture.theme.dark, picture.range),
    );
    const colourEnds = [0.5 / colours.width, 1 - 0.5 / colours.width];
    return { colours, colourEnds, toClip: toClip(rows, slot), pixel: slot.ratio };
  }
}
