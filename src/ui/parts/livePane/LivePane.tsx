import { Maximize2, Minimize2 } from "lucide-react";
import { memo, use, useId, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { type OverlayName, OVERLAYS } from "../../../fields/overlays/overlays.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { formatPatchSize } from "../../../settings/parse.ts";
import type { Point } from "../../../solver/point.ts";
import { PINNED_SOLVE } from "../../../store/panes.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import type { ViewName } from "../../../store/viewRules.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { HasTurn } from "../../kit/workbench/PaneGrid.tsx";
import { PaneInstruments } from "../instruments/PaneInstruments.tsx";
import { pointProbe } from "../instruments/pointing.ts";
import { OwnInPane } from "../mesh/own/OwnProblem.tsx";
import { tapBoundary } from "../mesh/tapBoundary.ts";
import { Pane } from "../../pane/Pane.tsx";
import type { Obstacle, PanePointer, PaneProps } from "../../pane/paneProps.ts";
import { captionFor } from "../solve/captions.ts";
import { PlaceRings } from "./PlaceRings.tsx";
import styles from "../solve/solve.module.css";
import { SolveStatus } from "../solve/SolveStatus.tsx";
import { useCamera } from "../solve/useCamera.ts";
import { isMeshField, resultFor, useSolve } from "../solve/useSolve.ts";

/** Positions keep as many decimals as the zoom can show: three at first, like the slider. */
function dragObstacle([x, y]: Point): void {
  const decimals = Math.min(
    12,
    3 + Math.floor(Math.log10(Math.max(1, useStore.getState().camera.zoom ?? 1))),
  );
  const [x0, y0] = [x, y].map((value) => Number(Math.max(-10, Math.min(10, value)).toFixed(decimals)) + 0);
  setSettings({ x0, y0 });
}

const OBSTACLE: Obstacle = {
  centre() {
    const { x0, y0 } = useStore.getState().settings;
    return [x0, y0];
  },
  subscribe: useStore.subscribe,
  label: "Move the obstacle",
  onDrag: dragObstacle,
};

const BALL_AT_REST: Obstacle = { ...OBSTACLE, label: "Move the ball's start", tag: "start" };

/** The handle that moves the obstacle, in scenes that have one. */
function useObstacle(): Obstacle | undefined {
  const scene = useStore((state) => state.settings.scene);
  const { outline, uses } = SCENES[scene];
  // An elastic body moves by itself, from where it is put.
  if (uses.includes("shear")) return BALL_AT_REST;
  return outline && uses.includes("x0") ? OBSTACLE : undefined;
}

/** Flow leaves the cells out of its pictures at first, but a field of the mesh needs them. */
function meshOverlays(chosen: readonly OverlayName[], view: ViewName): OverlayName[] {
  const kept = chosen.filter(
    (name) => name === "outline" || name === "tau" || OVERLAYS[name].kind === "edges",
  );
  return view === "flow" ? ["cells", ...kept] : kept;
}

type Bound =
  | "result"
  | "overlays"
  | "surface"
  | "camera"
  | "onCamera"
  | "exaggerate"
  | "places"
  | "obstacle"
  | "badge"
  | "caption";

interface LivePaneProps extends Omit<PaneProps, Bound> {
  /** The name of the live solve that it shows. */
  solve: string;
  /** In place of the field's own caption. */
  caption?: string;
  /** Leaves the result's notices to another pane, or all but the doubts on its own method. */
  quiet?: boolean | "remarks";
}

/** A pane bound to the store and to a live solve. Fields of the mesh stay flat and free of the solution's overlays. */
export function LivePane({ solve, quiet = false, caption, extras, children, ...props }: LivePaneProps) {
  const onMesh = isMeshField(props.field);
  const { result, backdrop, isPreview, places } = useSolve(solve, (state) => ({
    result: resultFor(props.field, state),
    backdrop: state.backdrop,
    isPreview: !onMesh && state.trueMesh !== undefined,
    places: state.stop?.places,
  }));
  const [chosen, surface, exaggerate, view] = useStore(
    useShallow((state) => [state.overlays, state.surface, state.exaggerate, state.view] as const),
  );
  const overlays = useMemo(() => (onMesh ? meshOverlays(chosen, view) : chosen), [chosen, onMesh, view]);
  const line = useMemo(
    () => result && (caption ?? captionFor(props.field, result)),
    [caption, result, props.field],
  );
  const id = useId();
  const hasTurn = use(HasTurn);
  const isPinned = solve === PINNED_SOLVE;
  const obstacle = useObstacle();
  function onPointer(pointer: PanePointer | undefined) {
    // A tap on the boundary that is taken for its condition was not meant for the probe.
    const isTaken = !isPinned && tapBoundary(id, (result ?? backdrop)?.solution.space.mesh, pointer);
    pointProbe(id, result, isTaken ? undefined : pointer);
  }
  return (
    <Waiting solve={solve}>
      <Pane
        onPointer={onPointer}
        {...props}
        {...useCamera()}
        {...{ overlays, exaggerate }}
        result={result ?? backdrop}
        magnifier={result && props.magnifier}
        caption={line && <Subscripts>{line}</Subscripts>}
        extras={
          <>
            {extras}
            <EnlargeButton />
          </>
        }
        surface={surface && !onMesh}
        obstacle={isPinned ? undefined : obstacle}
        badge={isPreview && result ? `Preview at H = ${formatPatchSize(result.settings.H)}` : undefined}
      >
        {result ? children : places && <PlaceRings places={places} />}
        {result && <PaneInstruments {...{ id, solve }} />}
        {!isPinned && <OwnInPane pane={id} />}
      </Pane>
      <SolveStatus
        name={solve}
        notices={
          (hasTurn ?? !quiet) ? "all" : quiet === "remarks" && hasTurn === undefined ? "doubts" : "none"
        }
      />
    </Waiting>
  );
}

/** Gives its pane the whole grid, through the grid's style sheet. */
const EnlargeButton = memo(function EnlargeButton() {
  const [enlarged, setEnlarged] = useState(false);
  return (
    <Button
      icon={enlarged ? Minimize2 : Maximize2}
      label={enlarged ? "Show all panes" : "Enlarge this pane"}
      variant="quiet"
      className={styles.enlarge}
      data-enlarged={enlarged}
      onClick={() => setEnlarged(!enlarged)}
    />
  );
});

/** Marks a pane whose picture is behind its settings, without rendering the pane again. */
function Waiting({ solve, children }: Pick<LivePaneProps, "solve" | "children">) {
  const [busy, stopped, outdated] = useSolve(
    solve,
    ({ busy, stop, progress, trueMesh, result, complete }) => [
      busy,
      stop !== undefined,
      progress !== undefined && !trueMesh && result === complete,
    ],
  );
  return (
    <div className={styles.livePane} aria-busy={busy} data-stopped={stopped} data-outdated={outdated}>
      {children}
    </div>
  );
}
