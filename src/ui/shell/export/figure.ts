/** Panes side by side on one canvas, with their instruments, each over a line that says what was solved. */
import { EXACT_COUNTERPART } from "../../../fields/fields.ts";
import { timeOf } from "../../../io/export/formats.ts";
import { formatTyped } from "../../../notation/numbers.ts";
import { TITLE_BAND } from "../../../render/annotations/compose.ts";
import { Sheet } from "../../../render/annotations/sheet.ts";
import type { Rect } from "../../../render/lens.ts";
import type { Picture } from "../../../render/picture.ts";
import { NO_WEBGL, type Stage } from "../../../render/stage.ts";
import { css } from "../../../render/theme.ts";
import { domainUnits } from "../../../render/units.ts";
import type { View } from "../../../render/view.ts";
import { METHOD_SETTINGS } from "../../../scenes/scene.ts";
import { settingsInUse } from "../../../scenes/resolve.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { formatPatchSize } from "../../../settings/parse.ts";
import type { SettingName, Settings } from "../../../settings/schema.ts";
import { InputError } from "../../../solver/inputError.ts";
import { boundingBox } from "../../../solver/mesh/mesh.ts";
import { isStabilised, methodLabel, METHODS } from "../../../solver/methods/methods.ts";
import { paneViewOf } from "../../pane/paneView.ts";
import { paintPlot } from "./paintPlot.ts";
import type { Instruments } from "./shownInstruments.ts";

export interface Size {
  width: number;
  height: number;
}

const FOOTER = 26;
const FOOTER_TYPE = 11.5;
const MARGIN = 16;
/** Type and lines keep the proportions of a pane whose side is this many pixels. */
const PANE_SIDE = 640;
/** The line cut's plots take this share of the height, below the panes. */
const PLOTS_SHARE = 0.27;
const LEAST_PLOT = { width: 260, height: 170 };

const methodWithGamma = (settings: Settings): string =>
  isStabilised(settings)
    ? `${methodLabel(settings)} with γ = ${formatTyped(settings.gamma)}`
    : METHODS[settings.stab].name;

function settingsLine({ result, field }: Picture): string {
  const { settings, difference } = result;
  // The exact solution owes nothing to the method.
  const ignored: readonly string[] = Object.values(EXACT_COUNTERPART).includes(field) ? METHOD_SETTINGS : [];
  const { title, outline } = SCENES[settings.scene];
  const uses = settingsInUse(settings);
  const terms: [SettingName, string | false][] = [
    ["H", `H = ${formatPatchSize(settings.H)}`],
    ["x0", (outline !== undefined || settings.x0 !== 0) && `x_0 = ${formatTyped(settings.x0)}`],
    ["thin", `thin = ${formatTyped(settings.thin)}`],
    ["gap", `gap = ${formatTyped(settings.gap)}`],
    ["reynolds", `Re = ${formatTyped(settings.reynolds)}`],
    ["degree", settings.degree > 1 && `degree ${settings.degree}`],
    ["stab", [settings, ...(difference ? [difference.subtracted] : [])].map(methodWithGamma).join("  −  ")],
    ["weights", settings.weights],
    ["gamma0", settings.gamma0 !== settings.gamma && `γ_0 = ${formatTyped(settings.gamma0)}`],
    ["jumps", settings.jumps === "all" && "jumps on all edges"],
    ["dt", `t = ${formatTyped(timeOf(result))}`],
  ];
  return [
    title,
    ...terms.flatMap(([name, text]) => (text && uses.includes(name) && !ignored.includes(name) ? text : [])),
  ].join("  ·  ");
}

/** The number of columns that leaves the domain largest. */
function columnsFor(pictures: readonly Picture[], { width, height }: Size): number {
  const { halfU, halfV } = domainUnits(boundingBox(pictures[0].result.solution.space.mesh.points));
  const scale = (columns: number) =>
    Math.min(width / columns / halfU, height / Math.ceil(pictures.length / columns) / halfV);
  return pictures
    .map((_, index) => index + 1)
    .reduce((best, next) => (scale(next) > scale(best) ? next : best));
}

/** Where a picture is titled by its place on the screen, the place means nothing in a file. */
export const plainTitle = ({ title }: Picture): string => title.replace(/, pane \d+$/, "");

function drawDivider(sheet: Sheet, x: number, { top, height }: Rect): void {
  sheet.path([top, top + height].map((y) => [x, TITLE_BAND + y])).stroke(css(sheet.theme.surface), 4);
  sheet.stroke(css(sheet.theme.accent), 2);
}

/** Firefox gives noise in place of a canvas's pixels where it resists fingerprinting. */
function canReadPixels(): boolean {
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) return true;
  context.fillStyle = "rgb(200 200 200)";
  context.fillRect(0, 0, 4, 4);
  return context.getImageData(0, 0, 4, 4).data.every((byte, k) => k % 4 === 3 || Math.abs(byte - 200) < 4);
}

/** Keeps its canvases, so that a film can draw on them again and again. */
export class Figure {
  readonly canvas = document.createElement("canvas");
  private readonly tile = document.createElement("canvas");

  constructor(
    private readonly stage: Stage,
    size: Size,
    private readonly instruments: Instruments,
  ) {
    Object.assign(this.canvas, size);
    if (!canReadPixels())
      throw new InputError(
        "This browser scrambles the pictures that a page reads, to resist fingerprinting. Allow this site to use canvas data, with the icon in the address bar, and export again.",
      );
  }

  draw(pictures: readonly Picture[]): void {
    const { canvas, tile, stage } = this;
    const { wipe, plotsOf } = this.instruments;
    const tooLarge = `This device cannot draw ${canvas.width} × ${canvas.height} pixels. Choose a smaller size.`;
    const device = stage.start();
    const context = device?.sheetFor(canvas);
    if (!device) throw new InputError(NO_WEBGL);
    if (!context) throw new InputError(tooLarge);
    const plots = plotsOf(pictures);
    const room = {
      width: canvas.width,
      height: Math.round(canvas.height * (plots.length ? 1 - PLOTS_SHARE : 1)),
    };
    const tiles = wipe === undefined ? pictures.length : 1;
    const columns = columnsFor(pictures.slice(0, tiles), room);
    const width = Math.floor(room.width / columns);
    const height = Math.floor(room.height / Math.ceil(tiles / columns));
    const ratio = Math.min(Math.sqrt(width * height) / PANE_SIDE, width / 400, height / 280);
    Object.assign(tile, { width, height: height - Math.round(FOOTER * ratio * (pictures.length / tiles)) });
    const sheet = new Sheet(context, pictures[0].theme, ratio);
    context.resetTransform();
    context.fillStyle = css(sheet.theme.surface);
    context.fillRect(0, 0, canvas.width, canvas.height);

    for (const [index, picture] of pictures.entries()) {
      const title = wipe === undefined ? plainTitle(picture) : pictures.map(plainTitle).join("  |  ");
      const { frame } = this.drawTile({ ...picture, title }, index, ratio);
      const place = index % tiles;
      const [left, top] = [(place % columns) * width, Math.floor(place / columns) * height];
      const edge = wipe !== undefined && index ? Math.round(ratio * (frame.left + wipe * frame.width)) : 0;
      context.resetTransform();
      context.drawImage(
        tile,
        edge,
        0,
        width - edge,
        tile.height,
        left + edge,
        top,
        width - edge,
        tile.height,
      );
      context.setTransform(ratio, 0, 0, ratio, left, top);
      if (edge) drawDivider(sheet, edge / ratio, frame);
      const line = (wipe === undefined ? "" : ["Left: ", "Right: "][index]) + settingsLine(picture);
      const fit = (width / ratio - 2 * MARGIN) / sheet.measure(line, { size: FOOTER_TYPE });
      const middle = tile.height / ratio + FOOTER * (Math.floor(index / tiles) + 0.5) - 3;
      sheet.text(line, MARGIN, middle, { size: FOOTER_TYPE * Math.min(1, fit) });
    }
    for (const [index, plot] of plots.entries()) {
      const plotWidth = canvas.width / plots.length;
      const plotHeight = canvas.height - room.height;
      const plotRatio = Math.min(ratio, plotHeight / LEAST_PLOT.height, plotWidth / LEAST_PLOT.width);
      context.setTransform(plotRatio, 0, 0, plotRatio, index * plotWidth, room.height);
      paintPlot(
        new Sheet(context, sheet.theme, plotRatio),
        plot,
        plotWidth / plotRatio,
        plotHeight / plotRatio,
      );
    }
    if (device.gl.isContextLost()) throw new InputError(tooLarge);
  }

  private drawTile(picture: Picture, index: number, ratio: number): View {
    // A pane's CSS pixels are those of its view only at the usual size of type.
    const theme = { ...picture.theme, scale: 1 };
    const view = this.stage.render({ ...picture, theme }, this.tile, ratio);
    const context = this.tile.getContext("2d");
    if (!context) return view;
    const sheet = new Sheet(context, theme, ratio);
    for (const marks of this.instruments.marks[index] ?? [])
      sheet.within(view.frame, () => marks(sheet, paneViewOf(view)));
    return view;
  }

  async toBlob(type: string): Promise<Blob> {
    const blob = await new Promise<Blob | null>((resolve) => this.canvas.toBlob(resolve, type));
    if (blob) return blob;
    throw new InputError("This device cannot store a picture so large. Choose a smaller size.");
  }
}
