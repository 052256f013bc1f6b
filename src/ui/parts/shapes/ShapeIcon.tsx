import { memo } from "react";
import { type ShapeName, SHAPES } from "../../../settings/shapes.ts";

const SIZE = 96;

/** The shape's own level set, as runs of dots along rows. */
function silhouette(name: ShapeName): string {
  const centreOf = (k: number) => (2 * k + 1) / SIZE - 1;
  const isInside = (i: number, j: number) => SHAPES[name].levelSet(centreOf(i), -centreOf(j)) < 0;
  let path = "";
  for (let j = 0; j < SIZE; j++) {
    for (let i = 0, inside = false; i <= SIZE; i++) {
      if (isInside(i, j) === inside) continue;
      inside = !inside;
      path += inside ? `M${i} ${j}v1` : `H${i}v-1z`;
    }
  }
  return path;
}

export const ShapeIcon = memo(function ShapeIcon({ name }: { name: ShapeName }) {
  return (
    <svg viewBox={`0 0 ${SIZE} ${SIZE}`} aria-hidden>
      <path d={silhouette(name)} fill="currentColor" />
    </svg>
  );
});
