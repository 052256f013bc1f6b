import { FIELDS } from "../fields/fields.ts";
import type { Samples } from "../fields/samples.ts";
import { formatCount, formatRounded, formatTyped, roundTo } from "../notation/numbers.ts";
import { cellCentre, type Mesh } from "../solver/mesh/mesh.ts";
import { caveatsOf } from "./annotations/legend.ts";
import { samplesOf } from "./picture.ts";
import type { View } from "./view.ts";

/** The cell with the value of the largest size. */
function peakCell({ values }: Samples, mesh: Mesh): number {
  let peak = 0;
  for (let k = 1; k < values.length; k++) if (Math.abs(values[k]) > Math.abs(values[peak])) peak = k;
  return Math.floor((peak * mesh.cellCount) / values.length);
}

function describeField({ picture, units }: View): string[] {
  const { label, categories } = FIELDS[picture.field];
  const { mesh } = picture.result.solution.space;
  const samples = samplesOf(picture);
  if (!samples) return [];
  if (categories) {
    const counts = categories.map(() => 0);
    for (const value of samples.values) counts[value]++;
    return [`${label} by cells: ${categories.map((name, k) => `${counts[k]} ${name}`).join(", ")}`];
  }
  const [x, y] = cellCentre(mesh, peakCell(samples, mesh)).map((value, axis) =>
    formatTyped(roundTo(value, (axis ? units.unitY : units.unitX) / 1000)),
  );
  const [min, max] = [samples.min, samples.max].map((value) => formatRounded(value, 3));
  const scale = [picture.range?.min ?? 0, picture.range?.max ?? 0].map((value) => formatRounded(value, 3));
  return [
    `${label} from ${min} to ${max}, largest in size near x = ${x}, y = ${y}`,
    `The colour scale runs from ${scale[0]} to ${scale[1]}`,
  ];
}

/** What the picture shows, in sentences for a screen reader. */
export function summarise(view: View): string {
  const { result, camera } = view.picture;
  const cells = formatCount(result.solution.space.mesh.cellCount);
  const zoomed = !view.orbit && camera.zoom > 1.05 ? `, magnified ${formatRounded(camera.zoom)} times` : "";
  const sentences = [
    ...describeField(view),
    `${view.orbit ? "A surface over" : "A flat view of"} ${cells} cells${zoomed}`,
    `The worst fluid cell has aspect ratio ${formatRounded(result.worst.aspect, 3)}`,
    ...caveatsOf(view),
  ];
  return `${sentences.join(". ")}.`;
}
