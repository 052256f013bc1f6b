import type { Result } from "../../run/result.ts";
import type { Point } from "../../solver/point.ts";
import type { Box } from "../../solver/mesh/mesh.ts";
import type { CellFunction, Region } from "../field.ts";

export interface Stroke {
  /** "ink" is dark on light colours and light on dark ones. */
  colour: "ink" | "accent" | "danger" | "mean" | "jump";
  /** In CSS pixels. */
  width: number;
  opacity: number;
  /** Leaves out the halo round a drawn line. */
  bare?: boolean;
  /** Gives the stroke an entry in the legend. */
  legend?: string;
}

/** Draws in world coordinates. */
export interface Pen {
  line(x0: number, y0: number, x1: number, y1: number): void;
  arrow(x0: number, y0: number, x1: number, y1: number): void;
  dot(x: number, y: number): void;
}

/** The part of the domain that is in view, and the true width and height of one CSS pixel. */
export interface Sight {
  box: Box;
  pixel: Point;
}

interface Named {
  label: string;
  available(result: Result): boolean;
  /** What is drawn in its place for this result, if anything. */
  drawnAs?(result: Result): readonly Overlay[] | undefined;
}

/** Strokes edges of the mesh. An edge takes the stroke of the last overlay in the list that gives it one. */
export interface EdgeOverlay extends Named {
  kind: "edges";
  strokes: readonly Stroke[];
  /** An index into `strokes`, or −1. */
  strokeOf(result: Result, edge: number): number;
}

/** Level lines of a function, or of both components of a vector. */
export interface IsolineOverlay extends Named {
  kind: "isolines";
  stroke: Stroke;
  /** Absent for the contours of the pane's own field, which are at the colour bar's subdivided ticks. */
  source?: {
    lives: Region;
    read(result: Result): CellFunction;
    /** The distance between levels, given the function's largest minus its smallest value. */
    spacing(extent: number, result: Result): number;
  };
}

/** Lines, arrows and dots of the overlay's own. On a surface they are lifted onto it. */
export interface DrawnOverlay extends Named {
  kind: "drawn";
  stroke: Stroke;
  draw(result: Result, sight: Sight, pen: Pen): void;
}

export type Overlay = EdgeOverlay | IsolineOverlay | DrawnOverlay;
