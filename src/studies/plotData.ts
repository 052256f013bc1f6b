/** What a plot shows. Plain data; labels may use the notation of src/studies/notation.ts. */

export interface Tick {
  value: number;
  label: string;
}

export interface Axis {
  label: string;
  log?: boolean;
  /** Fitted to the data if absent. */
  range?: readonly [number, number];
  /** Round values if absent. */
  ticks?: readonly Tick[];
}

export interface PlotPoint {
  x: number;
  /** NaN leaves a gap in the line. The point still counts for the range of x. */
  y: number;
  /** Rings the point, and is added to its readout. */
  note?: string;
}

export interface Series<Point extends PlotPoint = PlotPoint> {
  label: string;
  points: readonly Point[];
  /** Chooses the colour and the marker's shape. The place in the list if absent. */
  colour?: number;
  /** Solid if absent. */
  line?: "solid" | "dashed" | "none";
  /** Filled if absent. */
  marker?: "filled" | "open" | "none";
}

/** The line y = c·x^order through a point, on logarithmic axes. */
export interface Slope {
  label: string;
  order: number;
  through: PlotPoint;
  /** The label stands under the line unless this is set. */
  labelAbove?: boolean;
}

export interface PlotData<Point extends PlotPoint = PlotPoint> {
  title: string;
  x: Axis;
  y: Axis;
  series: readonly Series<Point>[];
  slopes?: readonly Slope[];
}
