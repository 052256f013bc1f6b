import { type Box, cornerCount, type Mesh } from "../solver/mesh/mesh.ts";
import { domainUnits, toUnits } from "./units.ts";

/**
 * Both views of a pane, as plain numbers. It is relative to the domain, so `HOME_CAMERA` suits every scene.
 * Links must keep `x` and `y` to about 4 + log10(zoom) decimals.
 */
export interface Camera {
  /** The flat view's centre, in the domain's units (`DomainUnits`). */
  x: number;
  y: number;
  /** At 1 the whole domain just fits. */
  zoom: number;
  /** At 1 the colour scale of a zoomed flat view fits what is in view, at 0 the whole domain. */
  fit: number;
  /** In degrees, counter-clockwise. At 0 a square domain is seen from the side y = yMin. */
  azimuth: number;
  /** In degrees above the plane. */
  elevation: number;
  orbitZoom: number;
  /** The point of the unzoomed surface picture that is in the middle, in halves of the pane's shorter side. */
  orbitX: number;
  orbitY: number;
}

const FLAT_HOME = { x: 0, y: 0, zoom: 1, fit: 0 };
const ORBIT_HOME = { azimuth: 52, elevation: 26, orbitZoom: 1, orbitX: 0, orbitY: 0 };
export const HOME_CAMERA: Camera = { ...FLAT_HOME, ...ORBIT_HOME };

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** The nearest camera that can be shown. Every camera from outside should pass through here. */
export function limitCamera(camera: Camera): Camera {
  return {
    x: clamp(camera.x, -1, 1),
    y: clamp(camera.y, -1, 1),
    zoom: clamp(camera.zoom, 0.8, 1e11),
    fit: Number(camera.fit > 0),
    azimuth: camera.azimuth - 360 * Math.round(camera.azimuth / 360),
    elevation: clamp(camera.elevation, 0, 89),
    orbitZoom: clamp(camera.orbitZoom, 0.6, 200),
    orbitX: clamp(camera.orbitX, -2, 2),
    orbitY: clamp(camera.orbitY, -2, 2),
  };
}

/** Resets the view that is on show and keeps the other. */
export const homeOf = (camera: Camera, surface: boolean): Camera => ({
  ...camera,
  ...(surface ? ORBIT_HOME : FLAT_HOME),
});

export function fitBox(camera: Camera, box: Box, domain: Box): Camera {
  const units = domainUnits(domain);
  const [x, y] = toUnits(units, (box.xMin + box.xMax) / 2, (box.yMin + box.yMax) / 2);
  const side = Math.max((box.xMax - box.xMin) / units.unitX, (box.yMax - box.yMin) / units.unitY);
  return limitCamera({ ...camera, x, y, zoom: Math.max(1, (2 * Math.min(units.halfU, units.halfV)) / side) });
}

/** Frames the cell's shortest edge: a sliver that is framed whole is still thinner than a pixel. The colours fit too. */
export function fitCell(
  camera: Camera,
  mesh: Pick<Mesh, "cells" | "points">,
  cell: number,
  domain: Box,
): Camera {
  const { x, y, dx, dy } = sidesByLength(mesh, cell)[0];
  const { unitX, unitY } = domainUnits(domain);
  const [across, up] = [unitX, unitY].map((unit) => 4 * unit * Math.hypot(dx / unitX, dy / unitY));
  return fitBox(
    { ...camera, fit: 1 },
    { xMin: x - across, xMax: x + across, yMin: y - up, yMax: y + up },
    domain,
  );
}

/** The midpoint, direction and length of each side, shortest first. */
export function sidesByLength(mesh: Pick<Mesh, "cells" | "points">, cell: number) {
  const { cells, points } = mesh;
  const corners = cornerCount(mesh, cell);
  return Array.from({ length: corners }, (_, side) => {
    const from = 2 * cells[4 * cell + side];
    const to = 2 * cells[4 * cell + ((side + 1) % corners)];
    const [dx, dy] = [points[to] - points[from], points[to + 1] - points[from + 1]];
    return { x: points[from] + dx / 2, y: points[from + 1] + dy / 2, dx, dy, length: Math.hypot(dx, dy) };
  }).sort((a, b) => a.length - b.length);
}

/** The camera at t ∈ [0, 1] of a flight. The centre moves with the view's width, so the goal stays in sight. */
export function cameraBetween(from: Camera, to: Camera, t: number): Camera {
  const mix = (key: keyof Camera, share = t) => to[key] + (from[key] - to[key]) * (1 - share);
  const zoom = from.zoom * (to.zoom / from.zoom) ** t;
  const similar = Math.abs(Math.log(to.zoom / from.zoom)) < 0.1;
  const travelled = similar ? t : (1 / from.zoom - 1 / zoom) / (1 / from.zoom - 1 / to.zoom);
  return {
    x: mix("x", travelled),
    y: mix("y", travelled),
    zoom,
    fit: Math.max(from.fit, to.fit),
    azimuth: mix("azimuth"),
    elevation: mix("elevation"),
    orbitZoom: from.orbitZoom * (to.orbitZoom / from.orbitZoom) ** t,
    orbitX: mix("orbitX"),
    orbitY: mix("orbitY"),
  };
}
