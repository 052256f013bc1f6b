import { Contrast, Maximize, Minus, Plus } from "lucide-react";
import { memo } from "react";
import { type Camera, fitCell, homeOf } from "../../render/camera.ts";
import { canFit } from "../../render/fittedRange.ts";
import { contains } from "../../render/lens.ts";
import type { View } from "../../render/view.ts";
import { type Navigator, ZOOM_STEP } from "./navigator.ts";
import styles from "./Pane.module.css";
import { scaleRect } from "./paneView.ts";

const FIT_LABEL = "Fit the colour scale to this view";

function atWorstCell({ picture, domain, warp }: View): Camera {
  const { solution, worst } = picture.result;
  return fitCell(
    picture.camera,
    { cells: solution.space.mesh.cells, points: warp.nodes },
    worst.cell,
    domain,
  );
}

const isNear = (a: Camera, b: Camera) =>
  Math.abs(Math.log(a.zoom / b.zoom)) < 0.3 && Math.hypot(a.x - b.x, a.y - b.y) * b.zoom < 0.3;

const ZoomButtons = memo(function ZoomButtons({ navigator }: { navigator: Navigator }) {
  const buttons = [
    { label: "Zoom in", Icon: Plus, act: () => navigator.zoomBy(ZOOM_STEP) },
    { label: "Zoom out", Icon: Minus, act: () => navigator.zoomBy(1 / ZOOM_STEP) },
    { label: "Reset the view", Icon: Maximize, act: () => navigator.goHome() },
  ];
  return buttons.map(({ label, Icon, act }) => (
    <button key={label} type="button" aria-label={label} title={label} onClick={act}>
      <Icon aria-hidden />
    </button>
  ));
});

/** The buttons over a picture. The magnifier and its marker are drawn on the canvas; these make them clickable. */
export function PaneControls({
  view,
  navigator,
  mayFit,
}: {
  view: View;
  navigator: Navigator;
  mayFit: boolean;
}) {
  const { magnifier, picture, orbit } = view;
  const { camera, theme } = picture;
  const away = Object.entries(homeOf(camera, orbit !== undefined)).some(
    ([key, value]) => camera[key as keyof Camera] !== value,
  );
  const arrived = magnifier && away && isNear(camera, atWorstCell(view));
  const flight = arrived ? "Fly back to the whole domain" : "Fly to the worst cell";
  const fly = () => (arrived ? navigator.goHome() : navigator.flyTo(() => atWorstCell(view)));
  const frame = scaleRect(view.frame, theme.scale);
  return (
    <>
      {magnifier && (
        <button
          type="button"
          className={styles.magnifier}
          style={scaleRect(magnifier.card, theme.scale)}
          aria-label={flight}
          title={flight}
          onClick={fly}
        />
      )}
      {magnifier && camera.zoom < 4 && contains(view.frame, magnifier.marker, 1) && (
        <span
          className={styles.marker}
          style={{ left: magnifier.marker[0] * theme.scale, top: magnifier.marker[1] * theme.scale }}
          title={flight}
          onClick={fly}
          aria-hidden
        />
      )}
      <div
        className={styles.tools}
        style={{ left: frame.left + frame.width, top: frame.top }}
        data-away={away}
      >
        <ZoomButtons navigator={navigator} />
        {mayFit && canFit(picture) && (
          <button
            type="button"
            aria-label={FIT_LABEL}
            title={FIT_LABEL}
            aria-pressed={camera.fit > 0}
            onClick={() => navigator.toggleFit()}
          >
            <Contrast aria-hidden />
          </button>
        )}
      </div>
    </>
  );
}
