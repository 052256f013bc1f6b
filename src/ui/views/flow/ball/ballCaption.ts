import { FIELDS, type FieldName } from "../../../../fields/fields.ts";
import { sampleField } from "../../../../fields/samples.ts";
import { isBallStep, type Step } from "../../../../run/result.ts";
import { formatNumber } from "../../../../notation/numbers.ts";
import type { Frame } from "../../../../worker/recording.ts";

/** What to notice in a frame, where the ball has more to say than the field's own caption. */
export function ballCaption(field: FieldName, { step, result }: Frame, start: Step): string | undefined {
  if (!isBallStep(step) || !isBallStep(start)) return undefined;
  if (step.t === 0 && FIELDS[field].lives !== "mesh")
    return "Fluid and ball are at rest. The inflow is about to start.";
  const change = 100 * (step.area / start.area - 1);
  const area = `${Math.abs(change).toFixed(1)}% ${change < 0 ? "smaller" : "larger"} than at rest`;
  if (field === "velocity") {
    const moved = Math.hypot(step.centreX - start.centreX, step.centreY - start.centreY);
    return `The ball has moved by ${formatNumber(moved, 2)} and is ${area}.`;
  }
  if (field === "areaChange") return `The whole ball is ${area}.`;
  if (field !== "solidStress") return undefined;
  const { max } = sampleField(result, FIELDS.solidStress);
  return `The stress reaches ${formatNumber(max)}, which is ${formatNumber(max / result.settings.shear, 2)} times the shear modulus.`;
}
