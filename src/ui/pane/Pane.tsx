import { useEffect, useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { FIELDS } from "../../fields/fields.ts";
import type { Trouble } from "../../render/gl/deviceSupply.ts";
import { summarise } from "../../render/summary.ts";
import { Subscripts } from "../kit/controls/Subscripts.tsx";
import { PaneCanvasContext } from "./exportedMarks.ts";
import { Navigator } from "./navigator.ts";
import { ObstacleHandle } from "./ObstacleHandle.tsx";
import styles from "./Pane.module.css";
import { PaneControls } from "./PaneControls.tsx";
import type { PaneProps } from "./paneProps.ts";
import { PaneViewContext, paneViewOf } from "./paneView.ts";
import { useStage } from "./stageContext.ts";
import { useCanvasSize } from "./useCanvasSize.ts";
import { useView } from "./useView.ts";

const TROUBLE: Record<Trouble, string> = {
  restoring: "The graphics were reset. Restoring the picture…",
  blocked:
    "The browser has paused WebGL after a reset of the graphics. The picture returns by itself, usually within two minutes. The numbers are still computed.",
  unsupported:
    "Pictures need WebGL2, which this browser lacks or has switched off. The numbers are still computed.",
  shader:
    "This browser's WebGL could not build the program that draws the field, so the picture is incomplete. Try another browser or a newer graphics driver. The numbers are still computed.",
};

export function Pane(props: PaneProps) {
  const { result, title, heading, extras, caption, badge, obstacle, onCamera, onPointer, children } = props;
  const { stage, theme } = useStage();
  const trouble = useSyncExternalStore(stage.subscribe, () => stage.trouble);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useCanvasSize(canvas);
  const view = useView(props, theme, size);
  const paneView = useMemo(() => view && paneViewOf(view), [view]);
  const [navigator] = useState(() => new Navigator());

  useLayoutEffect(() => navigator.update(view && { view, onCamera, onPointer, obstacle }));
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const stopListening = navigator.listen(element);
    return () => {
      stopListening();
      stage.release(element);
    };
  }, [navigator, stage]);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    if (view && size) stage.show(canvas.current, { view, width: size.pixelsAcross, height: size.pixelsDown });
    else stage.release(canvas.current);
  }, [stage, view, size]);

  const { field, surface = false } = props;
  useEffect(() => {
    if (!result) stage.expect(FIELDS[field], surface);
  }, [stage, result, field, surface]);

  const edge = view && props.wipe !== undefined && view.frame.left + props.wipe * view.frame.width;
  const wiped = edge ? { clipPath: `inset(0 0 0 ${edge * theme.scale}px)` } : undefined;

  return (
    <section className={styles.pane} aria-label={title.replaceAll("_", " ")}>
      <header className={styles.header}>
        {heading ?? (
          <h2>
            <Subscripts>{title}</Subscripts>
          </h2>
        )}
        {extras && <div className={styles.extras}>{extras}</div>}
      </header>
      <div className={styles.picture}>
        <canvas
          ref={canvas}
          role="img"
          tabIndex={0}
          aria-label={view ? summarise(view) : "No picture yet."}
          style={wiped}
          data-empty={!view}
          data-stale={trouble !== undefined}
          data-zoomed={(view?.orbit ? props.camera.orbitZoom : props.camera.zoom) > 1}
        />
        {view && trouble !== "unsupported" && (
          <PaneViewContext value={paneView}>
            <PaneCanvasContext value={canvas}>
              <div className={styles.instruments}>{children}</div>
            </PaneCanvasContext>
            {obstacle && <ObstacleHandle {...obstacle} />}
            <PaneControls view={view} navigator={navigator} mayFit={props.fit !== "never"} />
          </PaneViewContext>
        )}
        {badge && <span className={styles.badge}>{badge}</span>}
        {trouble ? (
          <p className={styles.trouble} role="alert">
            {TROUBLE[trouble]}
          </p>
        ) : (
          <p className={styles.pending}>{result ? "Drawing the picture…" : "No picture yet: solving…"}</p>
        )}
      </div>
      <p className={styles.caption}>{caption}</p>
    </section>
  );
}
