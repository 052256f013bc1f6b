import { type Camera, clamp, HOME_CAMERA } from "./camera.ts";
import { centreOf, type Rect } from "./lens.ts";
import type { DomainUnits } from "./units.ts";

/** From the eye to the middle of the box, in the domain's half sides: a long lens, so heights compare well. */
const DISTANCE = 9;
/** Room for tick labels, in pixels. */
const LABELS = { across: 60, down: 44 };

type Vector = readonly [number, number, number];

/** The view of the box that holds a surface. Its coordinates are u and v as in `DomainUnits`, and h from 0 to 1. */
export interface Orbit {
  /** Half the box's sides in u and v, and its whole height in the same unit. */
  size: Vector;
  right: Vector;
  up: Vector;
  eye: Vector;
  /** Rows that give x·w and y·w in pixels, depth·w and w from (u, v, h, 1). */
  rows: number[][];
  /** x and y in pixels, and a depth between −1 (near) and 1. */
  project(u: number, v: number, h: number): Vector;
}

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** A long channel is seen more from its side, so that it lies across the pane. */
const turnOf = ({ azimuth }: Camera, halfV: number) => radians(azimuth - 44 * (1 - halfV));

/** The box's height, and the pixels per unit with which it fills the area. Neither changes as the box turns. */
function fit(halfU: number, halfV: number, area: Rect) {
  const diameter = 2 * Math.hypot(halfU, halfV);
  const tilt = radians(HOME_CAMERA.elevation);
  const turn = turnOf(HOME_CAMERA, halfV);
  const depth = 2 * (halfU * Math.sin(turn) + halfV * Math.cos(turn)) * Math.sin(tilt);
  const [width, height] = [Math.max(40, area.width - LABELS.across), Math.max(40, area.height - LABELS.down)];
  const filling = (((height / width) * diameter) / 1.06 - depth) / Math.cos(tilt);
  const typical = Math.sqrt(halfU * halfV);
  const tall = clamp(filling, 0.85 * typical, 2.3 * typical);
  const down = 1.06 * (depth + tall * Math.cos(tilt));
  return { tall, scale: Math.min(width / (1.02 * diameter), height / down) };
}

export function orbitView(camera: Camera, { halfU, halfV }: DomainUnits, area: Rect): Orbit {
  const { tall, scale } = fit(halfU, halfV, area);
  const [turn, tilt] = [turnOf(camera, halfV), radians(camera.elevation)];
  const right: Vector = [Math.cos(turn), Math.sin(turn), 0];
  const up: Vector = [-Math.sin(turn) * Math.sin(tilt), Math.cos(turn) * Math.sin(tilt), Math.cos(tilt)];
  const eye: Vector = [Math.sin(turn) * Math.cos(tilt), -Math.cos(turn) * Math.cos(tilt), Math.sin(tilt)];

  const along = ([u, v, h]: Vector, factor: number) =>
    [u, v, h * tall, (-h * tall) / 2].map((entry) => entry * factor);
  const w = along(eye, -1 / DISTANCE).map((entry, k) => entry + Number(k === 3));
  const [middleX, middleY] = centreOf(area);
  const pan = (camera.orbitZoom * Math.min(area.width, area.height)) / 2;
  const shifted = (row: number[], by: number) => row.map((entry, k) => entry + by * w[k]);
  const rows = [
    shifted(along(right, scale * camera.orbitZoom), middleX + LABELS.across / 6 - pan * camera.orbitX),
    shifted(along(up, -scale * camera.orbitZoom), middleY - LABELS.down / 3 + pan * camera.orbitY),
    along(eye, -1 / 4),
    w,
  ];
  function project(u: number, v: number, h: number): Vector {
    const [x, y, depth, weight] = rows.map((row) => row[0] * u + row[1] * v + row[2] * h + row[3]);
    return [x / weight, y / weight, depth / weight];
  }
  return { size: [halfU, halfV, tall], right, up, eye, rows, project };
}
