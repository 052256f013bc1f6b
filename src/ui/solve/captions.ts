/** One line on what to notice in a picture, computed from its result. */
import { FIELDS, type FieldName } from "../../fields/fields.ts";
import { sampleField } from "../../fields/samples.ts";
import type { Result } from "../../run/result.ts";
import { SCENES } from "../../scenes/scenes.ts";
import { CUT_TYPES } from "../../solver/mesh/mesh.ts";
import { ANGLE_BOUND, shortestEdge } from "../../solver/mesh/quality.ts";
import { COMPONENTS, PRESSURE } from "../../solver/solution.ts";
import { formatCount, formatNumber, formatRatio } from "../format.ts";

/** As a share of the true pressure. */
const VISIBLE_ERROR = 0.2;
/** Thinner cells are hard to see. */
const SLIVER_ASPECT = 50;

function largest(result: Result, field: FieldName): number {
  const { min, max } = sampleField(result, FIELDS[field]);
  return Math.max(-min, max);
}

function aspectCaption({ worst, solution }: Result): string {
  if (worst.aspect < 1.05) return "All cells are regular here.";
  const ratio = `The worst fluid cell is ${formatRatio(worst.aspect)} times longer than wide`;
  if (worst.aspect < SLIVER_ASPECT) return `${ratio}.`;
  return `${ratio}; its short edge is ${formatNumber(shortestEdge(solution.space.mesh, worst.cell), 2)}.`;
}

function angleCaption({ mesh: { angleMax } }: Result): string {
  const verdict = angleMax <= ANGLE_BOUND ? "within" : "past";
  return `The largest angle is ${angleMax.toFixed(1)}°, ${verdict} the method's bound of ${ANGLE_BOUND}°.`;
}

function cutCaption({ solution }: Result): string {
  const counts = CUT_TYPES.map(() => 0);
  for (const type of solution.space.mesh.cutType) counts[type] += 1 / 8;
  const parts = CUT_TYPES.flatMap((name, type) =>
    type && counts[type] ? `${formatCount(counts[type])} ${name}` : [],
  );
  return parts.length > 0 ? `Cut patches: ${parts.join(", ")}.` : "No patch is cut in this scene.";
}

/** The pressure's error over the true pressure, both as root mean squares over the nodes in the fluid. */
function pressureErrorShare({ settings, solution: { space, values } }: Result): number | undefined {
  const exact = SCENES[settings.scene].exact?.(settings);
  if (!exact) return undefined;
  const { mesh, nodes, cellNodes, stride } = space;
  const seen = new Uint8Array(space.nodeCount);
  const out = new Float64Array(9);
  let [error, size] = [0, 0];
  for (let at = 0; at < cellNodes.length; at++) {
    const node = cellNodes[at];
    if (node < 0 || seen[node] || !mesh.fluid[Math.floor(at / stride)]) continue;
    seen[node] = 1;
    exact(nodes[2 * node], nodes[2 * node + 1], out);
    error += (values[COMPONENTS * node + PRESSURE] - out[PRESSURE]) ** 2;
    size += out[PRESSURE] ** 2;
  }
  return Math.sqrt(error / size);
}

function pressureCaption(result: Result): string {
  const share = pressureErrorShare(result);
  if (share === undefined) {
    const { min, max } = sampleField(result, FIELDS.pressure);
    return `The pressure runs from ${formatNumber(min)} to ${formatNumber(max)}.`;
  }
  if (share >= 1)
    return `Errors swamp the pressure: they are ${formatRatio(share)} times its size (root mean square).`;
  const offBy = `${formatNumber(100 * share, 2)}% (root mean square)`;
  if (share > VISIBLE_ERROR) return `The pressure is visibly wrong: off by ${offBy}.`;
  const despite = result.worst.aspect > SLIVER_ASPECT ? "Despite the thin cells, the" : "The";
  return `${despite} pressure is off by only ${offBy}.`;
}

const CAPTIONS: Partial<Record<FieldName, (result: Result) => string>> = {
  aspect: aspectCaption,
  angle: angleCaption,
  cutType: cutCaption,
  pressure: pressureCaption,
  velocity: (result) => `The largest speed is ${formatNumber(largest(result, "velocity"))}.`,
  divergence: (result) =>
    `The true flow has none; the discrete one has up to ${formatNumber(largest(result, "divergence"))}.`,
  worstMode: ({ infSup = NaN }) =>
    `The pressure that the method controls least. Its stability constant is ${formatNumber(infSup)}.`,
};

export function captionFor(field: FieldName, result: Result): string {
  if (!FIELDS[field].available(result)) return "";
  return (
    CAPTIONS[field]?.(result) ??
    `${FIELDS[field].label}: up to ${formatNumber(largest(result, field))} in size.`
  );
}
