/** Gmsh's numbers for kinds of elements. Of any order, an element lists its corners first. */

export interface ElementType {
  /** 1 for a point, 2 for a line, 3 for a triangle, 4 for a quadrilateral, 6 for a prism and 8 for a hexahedron. */
  corners: number;
  nodes: number;
}

const family = (corners: number, nodesAtOrder: (order: number) => number, typesFromOrder1: number[]) =>
  typesFromOrder1.map((type, k) => [type, { corners, nodes: nodesAtOrder(k + 1) }] as const);

export const ELEMENT_TYPES = new Map<number, ElementType>([
  ...family(1, () => 1, [15]),
  ...family(2, (p) => p + 1, [1, 8, 26, 27, 28, 62, 63, 64, 65, 66]),
  ...family(3, (p) => ((p + 1) * (p + 2)) / 2, [2, 9, 21, 23, 25, 42, 43, 44, 45, 46]),
  ...family(4, (p) => (p + 1) ** 2, [3, 10, 36, 37, 38, 47, 48, 49, 50, 51]),
  ...family(6, (p) => ((p + 1) ** 2 * (p + 2)) / 2, [6, 13, 90, 91]),
  ...family(8, (p) => (p + 1) ** 3, [5, 12, 92, 93]),
  // Without interior nodes.
  ...family(3, (p) => 3 * p, [2, 9, 20, 22, 24, 52, 53, 54, 55, 56]),
  ...family(4, (p) => 4 * p, [3, 16, 39, 40, 41, 57, 58, 59, 60, 61]),
  ...family(6, (p) => 9 * p - 3, [6, 18]),
  ...family(8, (p) => 12 * p - 4, [5, 17]),
]);

export const dimensionOf = ({ corners }: ElementType): number =>
  corners <= 2 ? corners - 1 : corners <= 4 ? 2 : 3;

const VOLUME_TYPES = {
  tetrahedra: [4, 11, 29, 30, 31],
  pyramids: [7, 14, 19, 118, 119],
};

export function volumeName(type: number): string | undefined {
  return Object.entries(VOLUME_TYPES).find(([, types]) => types.includes(type))?.[0];
}
