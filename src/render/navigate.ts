/** What gestures do to the camera. Lengths are in the view's pixels. */
import type { Point } from "../solver/point.ts";
import { type Camera, limitCamera } from "./camera.ts";
import { centreOf } from "./lens.ts";
import type { View } from "./view.ts";

const DEGREES_PER_PIXEL = 0.4;

/** `camera` may be newer than the view's, when several events come before the next frame. */
export function panned(camera: Camera, view: View, dx: number, dy: number): Camera {
  if (view.orbit) {
    const pixels = (camera.orbitZoom * Math.min(view.frame.width, view.frame.height)) / 2;
    return limitCamera({
      ...camera,
      orbitX: camera.orbitX - dx / pixels,
      orbitY: camera.orbitY + dy / pixels,
    });
  }
  const pixels = (view.lens.a * view.units.unitX * camera.zoom) / view.picture.camera.zoom;
  return limitCamera({ ...camera, x: camera.x - dx / pixels, y: camera.y + dy / pixels });
}

export function turned(camera: Camera, dx: number, dy: number): Camera {
  const azimuth = camera.azimuth - DEGREES_PER_PIXEL * dx;
  return limitCamera({ ...camera, azimuth, elevation: camera.elevation + DEGREES_PER_PIXEL * dy });
}

/** The point under `fixed` stays there. */
export function zoomed(
  camera: Camera,
  view: View,
  factor: number,
  fixed: Point = centreOf(view.frame),
): Camera {
  const key = view.orbit ? "orbitZoom" : "zoom";
  const next = limitCamera({ ...camera, [key]: camera[key] * factor });
  const [x, y] = centreOf(view.frame);
  const growth = next[key] / camera[key] - 1;
  return panned(next, view, growth * (x - fixed[0]), growth * (y - fixed[1]));
}
