import { FIELDS } from "../fields/fields.ts";
import { extendedValueAt } from "../fields/evaluate.ts";
import { locate } from "../fields/locate.ts";
import type { Point } from "../solver/inputError.ts";
import { boundingBox, type Box, type Mesh } from "../solver/mesh/mesh.ts";
import { clamp, domainUnits } from "./camera.ts";
import { scaleOf } from "./colourMaps.ts";
import { backThroughLens, centreOf, type Lens, plainLens, type Rect, throughLens } from "./lens.ts";
import { type Magnifier, magnifierOf } from "./magnifier.ts";
import { type Orbit, orbitView } from "./orbit.ts";
import type { Picture } from "./picture.ts";
import { type Warp, warpOf } from "./warp.ts";

/** A picture laid out at one size. Lengths on the screen are CSS pixels divided by the theme's scale. */
export interface View {
  picture: Picture;
  width: number;
  height: number;
  domain: Box;
  warp: Warp;
  /** Where the mesh may be drawn. In the flat view it hugs the domain, and grows as the camera closes in. */
  frame: Rect;
  /** The room for the colour bar with its labels. */
  bar: Rect & { upright: boolean };
  /** The flat view, from drawn coordinates (after `warp`) to pixels from the frame's centre. */
  lens: Lens;
  /** Present in the surface view. */
  orbit?: Orbit;
  magnifier?: Magnifier;
  /** From world coordinates to pixels, and then a depth. In the surface view the point is on the surface. */
  toScreen(x: number, y: number): readonly [number, number, number];
  /** The inverse, for the flat view. */
  toWorld(x: number, y: number): Point;
}

const AXES = { left: 46, top: 24, right: 14, bottom: 36 };
const BAR = { width: 64, height: 36 };

const domains = new WeakMap<Mesh, Box>();

function domainOf(mesh: Mesh): Box {
  const domain = domains.get(mesh) ?? boundingBox(mesh.points);
  domains.set(mesh, domain);
  return domain;
}

/** The colour bar goes beside or below the picture, whichever leaves the picture larger. */
function flatLayout(width: number, height: number, domain: Box, zoom: number) {
  const [across, down] = [domain.xMax - domain.xMin, domain.yMax - domain.yMin];
  const [beside, below] = [true, false].map((upright) => {
    const room = {
      left: AXES.left,
      top: AXES.top,
      width: Math.max(20, width - AXES.left - AXES.right - (upright ? BAR.width : 0)),
      height: Math.max(20, height - AXES.top - AXES.bottom - (upright ? 0 : BAR.height)),
    };
    return { upright, room, scale: Math.min(room.width / across, room.height / down) };
  });
  const { upright, room, scale } = beside.scale > below.scale ? beside : below;
  const [x, y] = centreOf(room);
  const frameWidth = Math.min(room.width, across * scale * Math.max(1, zoom));
  const frameHeight = Math.min(room.height, down * scale * Math.max(1, zoom));
  const frame = {
    left: x - frameWidth / 2,
    top: y - frameHeight / 2,
    width: frameWidth,
    height: frameHeight,
  };
  const bar = upright
    ? { ...frame, left: frame.left + frame.width + AXES.right, width: BAR.width, upright }
    : { ...frame, top: frame.top + frame.height + AXES.bottom, height: BAR.height, upright };
  return { room, frame, bar, scale: scale * zoom };
}

function surfaceLayout(width: number, height: number) {
  const upright = width > 1.25 * height;
  const frame = {
    left: 0,
    top: 0,
    width: width - (upright ? BAR.width : 0),
    height: height - (upright ? 0 : BAR.height),
  };
  const length = Math.min(420, upright ? 0.7 * height : width - 40);
  const bar = upright
    ? { left: frame.width, top: (height - length) / 2, width: BAR.width, height: length, upright }
    : { left: (width - length) / 2, top: frame.height, width: length, height: BAR.height, upright };
  return { frame, bar };
}

/** The domain covers the whole canvas. */
function bareLayout(width: number, height: number, domain: Box, zoom: number) {
  const frame = { left: 0, top: 0, width, height };
  const scale = zoom * Math.max(width / (domain.xMax - domain.xMin), height / (domain.yMax - domain.yMin));
  return { room: frame, frame, bar: { ...frame, width: 0, upright: true }, scale };
}

export function createView(picture: Picture, width: number, height: number): View {
  const { result, camera, range } = picture;
  const { space } = result.solution;
  const domain = domainOf(space.mesh);
  const warp = warpOf(space, picture.exaggerate);
  const origin = domainUnits(domain);
  const { room, frame, bar, scale } = (picture.bare ? bareLayout : flatLayout)(
    width,
    height,
    domain,
    camera.zoom,
  );
  const lens = plainLens(origin.x + camera.x * origin.unit, origin.y + camera.y * origin.unit, scale);
  const [middleX, middleY] = centreOf(frame);
  function toFlat(x: number, y: number): Point {
    const [u, v] = throughLens(lens, x, warp.forward(y));
    return [middleX + u, middleY + v];
  }
  function toWorld(screenX: number, screenY: number): Point {
    const [x, y] = backThroughLens(lens, screenX - middleX, screenY - middleY);
    return [x, warp.backward(y)];
  }
  const common = { picture, width, height, domain, warp, lens, toWorld };

  if (!picture.surface || !range) {
    const magnified = picture.magnifier && result.worst.cell >= 0;
    const magnifier = magnified
      ? magnifierOf(result, frame.width > 2 * frame.height ? room : frame, toFlat)
      : undefined;
    return { ...common, frame, bar, magnifier, toScreen: (x, y) => [...toFlat(x, y), 0] };
  }

  const layout = picture.bare ? { frame, bar } : surfaceLayout(width, height);
  const orbit = orbitView(camera, domain, layout.frame);
  const field = FIELDS[picture.field];
  const { share } = scaleOf(field, range);
  function toScreen(x: number, y: number) {
    const value = extendedValueAt(result, field, locate(space, x, y));
    const [u, v] = [(x - origin.x) / origin.unit, (warp.forward(y) - origin.y) / origin.unit];
    return orbit.project(u, v, clamp(share(value), 0, 1));
  }
  return { ...common, ...layout, orbit, toScreen };
}
