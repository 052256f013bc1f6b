import type { Result } from "../../../run/result.ts";
import type { PartMeasures } from "../../../solver/analysis/partMeasures.ts";

type NamedPart = PartMeasures & { name: string };

/** Of parts that are about equal the first is taken, so that panes agree on it. */
function largest({ parts = {} }: Result, size: (part: PartMeasures) => number): NamedPart | undefined {
  const named = Object.entries(parts).map(([name, part]) => ({ name, ...part }));
  const most = named.reduce((most, part) => Math.max(most, size(part)), 0);
  return most > 0 ? named.find((part) => size(part) >= 0.9 * most) : undefined;
}

/** The part through which most fluid enters. */
export const mainInflow = (result: Result): NamedPart | undefined => largest(result, ({ flux }) => -flux);

/** The part whose pressure says most: the inlet where its pressure drives the flow, or else the one with most force. */
export function mainPart(result: Result): NamedPart | undefined {
  const [inlet, highest] = [mainInflow(result), largest(result, ({ meanPressure }) => meanPressure)];
  return inlet && inlet.name === highest?.name ? inlet : largest(result, ({ force }) => Math.hypot(...force));
}
