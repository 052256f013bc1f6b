/** Where the probe is: put down, which the link keeps, or else under the mouse. */
import { create } from "zustand";
import { sidesOf } from "../../../fields/cellFacts.ts";
import { locate } from "../../../solver/fem/locate.ts";
import type { Result } from "../../../run/result.ts";
import type { Point } from "../../../solver/point.ts";
import { setParams, useStore } from "../../../store/store.ts";
import type { PanePointer } from "../../pane/paneProps.ts";
import { pixelsBetween, roundToPixel } from "./pixels.ts";

/** A tap this many pixels from the probe picks it up again. */
const ON_THE_PROBE = 10;

interface Pointing {
  hover?: Point;
  /** The pane that was pointed at last. It has the probe's card. */
  pane?: string;
  /** Whether the probe takes the focus when it appears, as it does after its button. */
  wantsFocus?: boolean;
}

export const usePointing = create<Pointing>(() => ({}));

export function removeProbe(): void {
  usePointing.setState({ hover: undefined });
  setParams({ probe: undefined });
}

/** No more decimals than it takes to tell pixels apart, and places across the cell however thin it is. */
function tidyPoint({ solution: { space } }: Result, point: Point, pixel: Point): Point {
  const cell = locate(space, ...point)?.cell;
  const heights = cell === undefined ? [] : sidesOf(space.mesh, cell).map(({ hn }) => hn / 20);
  return roundToPixel(point, [Math.min(pixel[0], ...heights), Math.min(pixel[1], ...heights)]);
}

/** For a pane's `onPointer`. */
export function pointProbe(pane: string, result: Result | undefined, pointer: PanePointer | undefined): void {
  if (!pointer || !result) return usePointing.setState({ hover: undefined });
  const { probe } = useStore.getState();
  const point = tidyPoint(result, pointer.point, pointer.pixel);
  if (pointer.kind === "hover") return probe ? undefined : usePointing.setState({ hover: point, pane });
  if (probe && pixelsBetween(probe, point, pointer.pixel) < ON_THE_PROBE) return removeProbe();
  usePointing.setState({ hover: undefined, pane });
  setParams({ probe: point });
}
