/** Where an instrument goes when a button, and not the pointer, puts it down. */
import { domainUnits, fromUnits } from "../../../render/units.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import type { Point } from "../../../solver/point.ts";
import type { Box } from "../../../solver/mesh/mesh.ts";
import type { Segment } from "../../../store/instrumentParams.ts";
import type { AppState } from "../../../store/store.ts";
import { cameraIn } from "../solve/useCamera.ts";
import { roundToPixel } from "./pixels.ts";

/** As shares of the box in sight: clear of the obstacle's handle, and off the lines of the usual grids. */
const ACROSS = 0.34;
const LOW = 0.22;

function boxInSight(state: AppState): Box {
  const { settings, imported, surface } = state;
  const domain = SCENES[settings.scene].domain(settings, imported);
  const { x, y, zoom } = cameraIn(state);
  if (surface || zoom <= 1) return domain;
  const origin = domainUnits(domain);
  const [centreX, centreY] = fromUnits(origin, x, y);
  const [halfWidth, halfHeight] = [domain.xMax - origin.x, domain.yMax - origin.y].map((half) => half / zoom);
  return {
    xMin: Math.max(domain.xMin, centreX - halfWidth),
    xMax: Math.min(domain.xMax, centreX + halfWidth),
    yMin: Math.max(domain.yMin, centreY - halfHeight),
    yMax: Math.min(domain.yMax, centreY + halfHeight),
  };
}

function placeIn({ xMin, xMax, yMin, yMax }: Box, across: number, up: number): Point {
  const [width, height] = [xMax - xMin, yMax - yMin];
  return roundToPixel([xMin + across * width, yMin + up * height], [width / 1000, height / 1000]);
}

export const firstProbe = (state: AppState): Point => placeIn(boxInSight(state), ACROSS, LOW);

/** A line through all that is in sight. Unless told, it runs across thin rows, or along a channel. */
export function lineAcross(state: AppState, direction?: "vertical" | "horizontal"): Segment {
  const box = boxInSight(state);
  // A bearing's bottom wall stays in place while the gap changes.
  if (SCENES[state.settings.scene].theory?.(state.settings) && direction !== "vertical" && box.yMin === 0)
    return [...placeIn(box, 0, 0), ...placeIn(box, 1, 0)];
  const isWide = box.xMax - box.xMin > 1.6 * (box.yMax - box.yMin);
  return (direction ? direction === "horizontal" : isWide)
    ? [...placeIn(box, 0, ACROSS), ...placeIn(box, 1, ACROSS)]
    : [...placeIn(box, ACROSS, 0), ...placeIn(box, ACROSS, 1)];
}
