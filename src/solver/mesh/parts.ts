/** The named parts of the fluid's boundary. */
import type { Mesh, MeshPart } from "./mesh.ts";
import { fluidBoundarySide } from "./topology.ts";
import { wallOf, WALLS } from "./walls.ts";

/** The part of a patch mesh where the fluid meets the hole or the solid. */
export const OBSTACLE = "obstacle";

/** Those of the file, or on a patch mesh `left`, `right`, `bottom`, `top` and `obstacle`, as far as fluid wets them. */
export function partsOf(mesh: Mesh): MeshPart[] {
  if (mesh.parts) return mesh.parts;
  const sides = new Map<string, number[]>([...WALLS, OBSTACLE].map((name) => [name, []]));
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    const side = fluidBoundarySide(mesh, edge);
    if (side >= 0) sides.get(mesh.edges.sides[2 * edge + 1] < 0 ? wallOf(mesh, edge) : OBSTACLE)?.push(side);
  }
  return [...sides]
    .filter(([, wetted]) => wetted.length > 0)
    .map(([name, wetted]) => ({ name, groups: [], sides: Int32Array.from(wetted) }));
}

export function joinSides(parts: MeshPart[]): Int32Array {
  const joined = new Int32Array(parts.reduce((count, { sides }) => count + sides.length, 0));
  parts.reduce((at, { sides }) => (joined.set(sides, at), at + sides.length), 0);
  return joined;
}
