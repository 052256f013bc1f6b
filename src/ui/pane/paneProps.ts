import type { ReactNode } from "react";
import type { Range } from "../../fields/field.ts";
import type { FieldName } from "../../fields/fields.ts";
import type { OverlayName } from "../../fields/overlays/overlays.ts";
import type { Camera } from "../../render/camera.ts";
import type { Result } from "../../run/result.ts";
import type { Point } from "../../solver/point.ts";

export interface PanePointer {
  kind: "hover" | "tap";
  /** In world coordinates. */
  point: Point;
  /** As `PaneView.pixel`, for picking edges. */
  pixel: Point;
}

/** Dragged by a handle (arrow keys too) or by its inside, in the flat view. `onDrag` gets its new centre. */
export interface Obstacle {
  centre(): Point;
  /** Tells of changes of the centre, so that only the handle renders again. Returns how to stop. */
  subscribe(onChange: () => void): () => void;
  /** The handle's accessible name. */
  label: string;
  /** A word under the handle. */
  tag?: string;
  onDrag(centre: Point, ended: boolean): void;
}

/** A pane is controlled and fills the box that it is given. It must be inside a `StageProvider`. */
export interface PaneProps {
  /** Absent until the first solve ends. */
  result: Result | undefined;
  /** If the result does not have the field, the pane shows the bare mesh and says so. */
  field: FieldName;
  /** Those that the result does not have are left out. */
  overlays: readonly OverlayName[];
  surface?: boolean;
  camera: Camera;
  /** `ended` is true once per gesture, with its last camera: the moment for a history entry. */
  onCamera(camera: Camera, ended: boolean): void;
  /** A shared or locked colour and height scale (`sharedRange`, `useSteadyRange`). Clipped values are hatched. */
  range?: Range;
  /**
   * Who heeds `camera.fit`: the pane for its "own" values, which is the default; its parent, who gives a "shared"
   * `range` for `useBoxToFit`; or nobody.
   */
  fit?: "own" | "shared" | "never";
  /** Leaves the colour bar to a `SharedColourBar`. */
  sharesBar?: boolean;
  /** For a pane that lies over another: its flat picture shows only to the right of this share of the frame. */
  wipe?: number;
  /** Draws thin rows thicker, and says so. It has no effect on a mesh without thin rows. */
  exaggerate?: boolean;
  /** Marks the worst fluid cell and shows it in a magnifier; a click flies there. Flat view only. */
  magnifier?: boolean;
  /** Points to ring, such as those of an InputError. The places of the result's notices are always ringed. */
  places?: readonly Point[];
  obstacle?: Obstacle;
  /** Called with nothing when the pointer leaves the picture. */
  onPointer?(pointer: PanePointer | undefined): void;

  /** Plain text, for the heading, the accessible name and exports. What follows an underscore is a subscript. */
  title: string;
  /** Shown in place of the title, for example a field chooser. */
  heading?: ReactNode;
  /** Controls or figures at the right of the header. */
  extras?: ReactNode;
  /** What to notice. Its room is kept while it is empty. */
  caption?: ReactNode;
  /** A word over the picture, such as "Preview". */
  badge?: string;
  /** Instruments, laid over the picture. They get its transforms from `usePaneView`. */
  children?: ReactNode;
}
