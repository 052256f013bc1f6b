/** One line on what to notice in a picture, computed from its result. */
import { FIELDS, type FieldName } from "../../../fields/fields.ts";
import { sampleField } from "../../../fields/samples.ts";
import { formatCount, formatNumber } from "../../../notation/numbers.ts";
import type { Result } from "../../../run/result.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import type { Theory } from "../../../scenes/scene.ts";
import { CUT_TYPES } from "../../../solver/mesh/mesh.ts";
import { ANGLE_BOUND } from "../../../solver/mesh/quality.ts";
import { isStabilised } from "../../../solver/methods/methods.ts";
import { formatRatio } from "../../kit/format.ts";
import { pressureFit, shareOfTheory } from "./pressureFit.ts";

/** As a share of the true pressure. */
const VISIBLE_ERROR = 0.2;
/** A slope this many times the true pressure's steepest is a step. */
const STEP_EXCESS = 10;
/** Thinner cells are hard to see. */
const SLIVER_ASPECT = 50;

function largest(result: Result, field: FieldName): number {
  const { min, max } = sampleField(result, FIELDS[field]);
  return Math.max(-min, max);
}

function aspectCaption({ worst }: Result): string {
  if (worst.aspect < 1.05) return "All cells are regular here.";
  return `The worst fluid cell is ${formatRatio(worst.aspect)} times longer than wide.`;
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

function theoryCaption(result: Result, theory: Theory): string {
  const name = theory.name.toLowerCase();
  const share = shareOfTheory(result, theory);
  const mean = `The mean pressure is ${formatNumber(100 * share)}% of what ${name} gives`;
  if (!theory.holds) return `${mean}, which is only rough for so wide a gap.`;
  if (share < 1 - VISIBLE_ERROR) return `${mean}: the stabilisation lets fluid leak.`;
  const off = pressureFit(result, theory.pressure)?.share ?? 0;
  return off > VISIBLE_ERROR ? `${mean}, but its shape is ${formatNumber(100 * off, 2)}% off.` : `${mean}.`;
}

function pressureCaption(result: Result): string {
  const theory = SCENES[result.settings.scene].theory?.(result.settings);
  if (theory) return theoryCaption(result, theory);
  const fit = pressureFit(result);
  if (!fit) {
    const { min, max } = sampleField(result, FIELDS.pressure);
    // On top of a large level, it takes more digits to tell the two apart.
    const digits = Math.min(
      7,
      3 + Math.max(0, Math.floor(Math.log10(Math.max(-min, max) / (max - min)) || 0)),
    );
    // An end that is rounding noise beside the range is zero.
    const [from, to] = [min, max].map((end) =>
      formatNumber(Math.abs(end) < 1e-9 * (max - min) ? 0 : end, digits),
    );
    return `The pressure runs from ${from} to ${to}.`;
  }
  const { share, steepest } = fit;
  if (share >= 1) return `Errors swamp the pressure: ${formatRatio(share)} times its size.`;
  if (steepest.excess > STEP_EXCESS)
    return `A false step of ${formatNumber(steepest.step, 2)} across an edge of only ${formatNumber(steepest.length, 2)}.`;
  const offBy = `Off by ${formatNumber(100 * share, 2)}% at the vertices`;
  if (share > VISIBLE_ERROR) return `${offBy}, enough to see.`;
  return result.worst.aspect > SLIVER_ASPECT ? `${offBy}, with no steps at thin cells.` : `${offBy}.`;
}

const CAPTIONS: Partial<Record<FieldName, (result: Result) => string>> = {
  aspect: aspectCaption,
  angle: angleCaption,
  cutType: cutCaption,
  pressure: pressureCaption,
  exactPressure: () => "The true pressure, for reference.",
  velocity: (result) => `The largest speed is ${formatNumber(largest(result, "velocity"))}.`,
  divergence: (result) =>
    `The true flow has none; the discrete one has up to ${formatNumber(largest(result, "divergence"))}.`,
  share: (result) =>
    `The largest share of one cell is ${formatNumber(largest(result, "share"), 2)}%. All cells add up to 100%.`,
  worstMode: ({ infSup = NaN }) =>
    `The least controlled pressure in the paper's norm, which sees ∇p. Stability: ${formatNumber(infSup)}.`,
  worstModeL2: ({ infSupL2 = NaN }) =>
    `The least controlled pressure in L², the classical norm. Stability: ${formatNumber(infSupL2)}.`,
};

export function captionFor(field: FieldName, result: Result): string {
  if (field === "share" && !isStabilised(result.settings))
    return "Taylor-Hood has no stabilisation to share out.";
  if (!FIELDS[field].available(result)) return "";
  return (
    CAPTIONS[field]?.(result) ??
    `${FIELDS[field].label}: up to ${formatNumber(largest(result, field))} in size.`
  );
}
