import { FIELDS } from "../fields/fields.ts";
import { extendedValueAt } from "../fields/evaluate.ts";
import { locate } from "../solver/fem/locate.ts";
import type { Point } from "../solver/point.ts";
import { boundingBox, type Box, type Mesh } from "../solver/mesh/mesh.ts";
import { type Camera, clamp } from "./camera.ts";
import { normalisationOf } from "./colourMaps.ts";
import { type BarPlace, bareLayout, flatLayout, surfaceLayout } from "./frameLayout.ts";
import { backThroughLens, boxSeen, centreOf, type Lens, plainLens, type Rect, throughLens } from "./lens.ts";
import { type Magnifier, magnifierOf } from "./magnifier.ts";
import { type Orbit, orbitView } from "./orbit.ts";
import type { Picture } from "./picture.ts";
import { type DomainUnits, domainUnits, fromUnits, toUnits } from "./units.ts";
import { type Warp, warpOf } from "./warp.ts";

/** A picture laid out at one size. Lengths on the screen are CSS pixels divided by the theme's scale. */
export interface View {
  picture: Picture;
  width: number;
  height: number;
  domain: Box;
  units: DomainUnits;
  warp: Warp;
  /** Where the mesh may be drawn. In the flat view it hugs the domain, and grows as the camera closes in. */
  frame: Rect;
  bar: BarPlace;
  /** The height under a flat frame that is free for labels and a title. */
  foot: number;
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

const domains = new WeakMap<Mesh, Box>();

function domainOf(mesh: Mesh): Box {
  const domain = domains.get(mesh) ?? boundingBox(mesh.points);
  domains.set(mesh, domain);
  return domain;
}

/** The sides, in the domain's units, of the least rectangle about the camera's centre that holds a box. */
function extentAbout({ x, y }: Camera, box: Box, units: DomainUnits, warp: Warp): Point {
  const [uMin, vMin] = toUnits(units, box.xMin, warp.forward(box.yMin));
  const [uMax, vMax] = toUnits(units, box.xMax, warp.forward(box.yMax));
  return [2 * Math.max(x - uMin, uMax - x), 2 * Math.max(y - vMin, vMax - y)];
}

/** The part of the domain that the flat view shows. It is empty if the view lies beside the domain. */
export function boxInView({ lens, frame, warp, domain }: View): Box {
  const seen = boxSeen(lens, frame);
  const [xMin, yMin] = [Math.max(seen.xMin, domain.xMin), Math.max(warp.backward(seen.yMin), domain.yMin)];
  const [xMax, yMax] = [
    clamp(seen.xMax, xMin, domain.xMax),
    clamp(warp.backward(seen.yMax), yMin, domain.yMax),
  ];
  return { xMin, xMax, yMin, yMax };
}

export function createView(picture: Picture, width: number, height: number): View {
  const { result, camera, range } = picture;
  const { space } = result.solution;
  const domain = domainOf(space.mesh);
  const warp = warpOf(space, picture.exaggerate);
  const units = domainUnits(domain);
  const { room, frame, bar, foot, scale } = (picture.bare ? bareLayout : flatLayout)(
    width,
    height,
    units,
    camera.zoom,
    !picture.sharesBar,
    picture.fittedTo && extentAbout(camera, picture.fittedTo, units, warp),
  );
  const lens = plainLens(fromUnits(units, camera.x, camera.y), units, scale);
  const [middleX, middleY] = centreOf(frame);
  function toFlat(x: number, y: number): Point {
    const [u, v] = throughLens(lens, x, warp.forward(y));
    return [middleX + u, middleY + v];
  }
  function toWorld(screenX: number, screenY: number): Point {
    const [x, y] = backThroughLens(lens, screenX - middleX, screenY - middleY);
    return [x, warp.backward(y)];
  }
  const common = { picture, width, height, domain, units, warp, foot, lens, toWorld };

  if (!picture.surface || !range) {
    const magnified = picture.magnifier && result.worst.cell >= 0;
    const magnifier = magnified ? magnifierOf(result, frame, room, toFlat) : undefined;
    return { ...common, frame, bar, magnifier, toScreen: (x, y) => [...toFlat(x, y), 0] };
  }

  const layout = picture.bare ? { frame, bar } : surfaceLayout(width, height, !picture.sharesBar);
  const orbit = orbitView(camera, units, layout.frame);
  const field = FIELDS[picture.field];
  const { share } = normalisationOf(field, range);
  function toScreen(x: number, y: number) {
    const value = extendedValueAt(result, field, locate(space, x, y));
    return orbit.project(...toUnits(units, x, warp.forward(y)), clamp(share(value), 0, 1));
  }
  return { ...common, ...layout, orbit, toScreen };
}
