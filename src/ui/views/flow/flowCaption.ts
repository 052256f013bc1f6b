/** What to notice in a steady flow, computed from its result. */
import { formatNumber } from "../../../notation/numbers.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import type { FieldName } from "../../../fields/fields.ts";
import type { Result } from "../../../run/result.ts";
import { COMPONENTS } from "../../../solver/solution.ts";
import { captionFor } from "../../parts/solve/captions.ts";

/** Slower backflow, as a share of the top speed, is no more than the discretisation's error. */
const LEAST_BACKFLOW = 0.005;

function backflowSentence({ solution: { space, values } }: Result): string {
  const alongX = values.filter((_, at) => at % COMPONENTS === 0);
  const top = alongX.reduce((most, speed) => Math.max(most, speed), 0);
  if (!alongX.some((speed) => speed < -LEAST_BACKFLOW * top)) return "There is no backflow to speak of.";
  let reach = -Infinity;
  alongX.forEach((speed, node) => {
    if (speed < -0.1 * LEAST_BACKFLOW * top) reach = Math.max(reach, space.nodes[2 * node]);
  });
  return `Fluid circles back as far as x ≈ ${formatNumber(reach, 2)}; in eddies, streamlines are drawn closer.`;
}

/** With viscosity and mean inflow 1, ρU²D is the Reynolds number. */
function dragSentence({ settings: { scene, reynolds }, forces }: Result): string {
  if (!SCENES[scene].hasViscousUnits || !forces) return "";
  const units = "Forces are in units of μU";
  if (reynolds === 0) return `${units}.`;
  return `${units}; the drag coefficient 2F/(ρU²D) is ${formatNumber((2 * forces.drag) / reynolds)}.`;
}

export function flowCaption(field: FieldName, result: Result): string {
  if (field === "velocity") return `${backflowSentence(result)} ${dragSentence(result)}`;
  if (field === "vorticity")
    return "Positive vorticity turns counter-clockwise. It is made at the walls and the obstacle, and the scale is that of the wake.";
  return captionFor(field, result);
}
