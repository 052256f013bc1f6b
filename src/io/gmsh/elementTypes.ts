/** Gmsh's numbers for kinds of elements. Of any order, an element lists its corners first. */

export interface ElementType {
  /** 1 for a point, 2 for a line, 3 for a triangle and 4 for a quadrilateral. */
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
  // Without interior nodes.
  ...family(3, (p) => 3 * p, [2, 9, 20, 22, 24, 52, 53, 54, 55, 56]),
  ...family(4, (p) => 4 * p, [3, 16, 39, 40, 41, 57, 58, 59, 60, 61]),
]);

const VOLUME_TYPES = {
  tetrahedra: [4, 11, 29, 30, 31],
  hexahedra: [5, 12, 17, 92, 93],
  prisms: [6, 13, 18, 90, 91],
  pyramids: [7, 14, 19, 118, 119],
};

export function volumeName(type: number): string | undefined {
  return Object.entries(VOLUME_TYPES).find(([, types]) => types.includes(type))?.[0];
}
