/** What lies over a pane on the screen also goes into its exported picture. */
import { createContext, type RefObject, useContext, useLayoutEffect } from "react";
import type { Sheet } from "../../render/annotations/sheet.ts";
import type { PaneView } from "./paneView.ts";

/** Draws an instrument in the view's coordinates. The view has the export's size, and in a film its frame's result. */
export type Marks = (sheet: Sheet, view: PaneView) => void;

export const PaneCanvasContext = createContext<RefObject<HTMLCanvasElement | null> | undefined>(undefined);

const marksByCanvas = new WeakMap<HTMLCanvasElement, Marks[]>();

export const marksOn = (canvas: HTMLCanvasElement): Marks[] => marksByCanvas.get(canvas) ?? [];

/** For a pane's children. Marks with text go `onTop`. */
export function useExportedMarks(marks: Marks | undefined, onTop = false): void {
  const pane = useContext(PaneCanvasContext);
  useLayoutEffect(() => {
    const canvas = pane?.current;
    if (!canvas || !marks) return;
    marksByCanvas.set(canvas, onTop ? [...marksOn(canvas), marks] : [marks, ...marksOn(canvas)]);
    return () =>
      void marksByCanvas.set(
        canvas,
        marksOn(canvas).filter((other) => other !== marks),
      );
  }, [pane, marks, onTop]);
}
