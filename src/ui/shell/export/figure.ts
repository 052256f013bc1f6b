/** Panes side by side on one canvas, each over a line that says what was solved. */
import { EXACT_COUNTERPART } from "../../../fields/fields.ts";
import { timeOf } from "../../../io/export/formats.ts";
import { Sheet } from "../../../render/annotations/sheet.ts";
import type { Picture } from "../../../render/picture.ts";
import type { Stage } from "../../../render/stage.ts";
import { css } from "../../../render/theme.ts";
import { domainUnits } from "../../../render/units.ts";
import { STABILISATION_SETTINGS } from "../../../scenes/scene.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { formatPatchSize } from "../../../settings/parse.ts";
import type { SettingName } from "../../../settings/schema.ts";
import { InputError } from "../../../solver/inputError.ts";
import { boundingBox } from "../../../solver/mesh/mesh.ts";
import { STABILISATIONS } from "../../../solver/stabilisation/stabilisations.ts";
import { formatTyped } from "../../kit/format.ts";

export interface Size {
  width: number;
  height: number;
}

const FOOTER = 26;
const FOOTER_TYPE = 11.5;
const MARGIN = 16;
/** Type and lines keep the proportions of a pane whose side is this many pixels. */
const PANE_SIDE = 580;

function settingsLine({ result, field }: Picture): string {
  const { settings } = result;
  // The exact solution owes nothing to the method.
  const ignored: readonly string[] = Object.values(EXACT_COUNTERPART).includes(field)
    ? STABILISATION_SETTINGS
    : [];
  const { title, uses, outline } = SCENES[settings.scene];
  const terms: [SettingName, string | false][] = [
    ["H", `H = ${formatPatchSize(settings.H)}`],
    ["x0", (outline !== undefined || settings.x0 !== 0) && `x_0 = ${formatTyped(settings.x0)}`],
    ["thin", `thin = ${formatTyped(settings.thin)}`],
    ["reynolds", `Re = ${formatTyped(settings.reynolds)}`],
    ["degree", settings.degree > 1 && `degree ${settings.degree}`],
    ["stab", `${STABILISATIONS[settings.stab].label} with γ = ${formatTyped(settings.gamma)}`],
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

/** Keeps its canvases, so that a film can draw on them again and again. */
export class Figure {
  readonly canvas = document.createElement("canvas");
  private readonly tile = document.createElement("canvas");

  constructor(
    private readonly stage: Stage,
    size: Size,
  ) {
    Object.assign(this.canvas, size);
  }

  draw(pictures: readonly Picture[]): void {
    const { canvas, tile, stage } = this;
    const tooLarge = `This device cannot draw ${canvas.width} × ${canvas.height} pixels. Choose a smaller size.`;
    const context = stage.start()?.sheetFor(canvas);
    if (!context) throw new InputError(tooLarge);
    const columns = columnsFor(pictures, canvas);
    const width = Math.floor(canvas.width / columns);
    const height = Math.floor(canvas.height / Math.ceil(pictures.length / columns));
    const ratio = Math.min(Math.sqrt(width * height) / PANE_SIDE, width / 400, height / 280);
    Object.assign(tile, { width, height: height - Math.round(FOOTER * ratio) });
    const sheet = new Sheet(context, pictures[0].theme, ratio);
    context.resetTransform();
    context.fillStyle = css(sheet.theme.surface);
    context.fillRect(0, 0, canvas.width, canvas.height);

    for (const [index, picture] of pictures.entries()) {
      stage.render({ ...picture, title: plainTitle(picture) }, tile, ratio);
      const [left, top] = [(index % columns) * width, Math.floor(index / columns) * height];
      context.resetTransform();
      context.drawImage(tile, left, top);
      context.setTransform(ratio, 0, 0, ratio, left, top + tile.height);
      const line = settingsLine(picture);
      const fit = (width / ratio - 2 * MARGIN) / sheet.measure(line, { size: FOOTER_TYPE });
      sheet.text(line, MARGIN, FOOTER / 2 - 3, { size: FOOTER_TYPE * Math.min(1, fit) });
    }
    if (stage.start()?.gl.isContextLost()) throw new InputError(tooLarge);
  }

  async toBlob(type: string): Promise<Blob> {
    const blob = await new Promise<Blob | null>((resolve) => this.canvas.toBlob(resolve, type));
    if (blob) return blob;
    throw new InputError("This device cannot store a picture so large. Choose a smaller size.");
  }
}
