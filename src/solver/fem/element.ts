/**
 * Lagrange elements P_r on the triangle (0,0), (1,0), (0,1) and Q_r on the unit square. The nodes (i/r, j/r)
 * are numbered row by row from the bottom, and corner k of a cell is the k-th corner counter-clockwise.
 */
export interface Element {
  corners: 3 | 4;
  degree: number;
  /** The number of nodes. */
  size: number;
  /** i and j of each node. */
  lattice: (readonly [number, number])[];
  /** Per side: its r + 1 nodes, from the side's corner to the next. */
  sideNodes: number[][];
  interiorNodes: number[];
}

export const REFERENCE_CORNERS = {
  3: [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
  4: [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ],
} as const;

function createElement(corners: 3 | 4, degree: number): Element {
  const lattice: [number, number][] = [];
  for (let j = 0; j <= degree; j++) {
    for (let i = 0; i <= (corners === 3 ? degree - j : degree); i++) lattice.push([i, j]);
  }
  const sideNodes = REFERENCE_CORNERS[corners].map(([x, y], side) => {
    const [nextX, nextY] = REFERENCE_CORNERS[corners][(side + 1) % corners];
    return Array.from({ length: degree + 1 }, (_, k) =>
      lattice.findIndex(([i, j]) => i === x * (degree - k) + nextX * k && j === y * (degree - k) + nextY * k),
    );
  });
  const interiorNodes = lattice.map((_, node) => node).filter((node) => !sideNodes.flat().includes(node));
  return { corners, degree, size: lattice.length, lattice, sideNodes, interiorNodes };
}

const elements: Element[] = [];

export function lagrangeElement(corners: 3 | 4, degree: number): Element {
  return (elements[2 * degree + corners - 3] ??= createElement(corners, degree));
}

const factor = { value: 1, slope: 0 };

/** The polynomial in t that is 1 at `node`/r and 0 at the other m/r for m < `count`, with its slope. */
function lagrangeFactor(degree: number, node: number, count: number, t: number): typeof factor {
  factor.value = 1;
  factor.slope = 0;
  for (let m = 0; m < count; m++) {
    if (m === node) continue;
    const term = (degree * t - m) / (node - m);
    factor.slope = factor.slope * term + (factor.value * degree) / (node - m);
    factor.value *= term;
  }
  return factor;
}

export interface ShapeValues {
  value: Float64Array;
  dXi: Float64Array;
  dEta: Float64Array;
}

export function shapeValues(length: number): ShapeValues {
  return { value: new Float64Array(length), dXi: new Float64Array(length), dEta: new Float64Array(length) };
}

/** Writes all shape functions and their derivatives at (ξ, η) into `out`, from `offset` on. */
export function evaluateShapes(
  element: Element,
  xi: number,
  eta: number,
  out: ShapeValues,
  offset = 0,
): void {
  const { degree, corners, lattice } = element;
  for (let node = 0; node < element.size; node++) {
    const i = lattice[node][0];
    const j = lattice[node][1];
    // On triangles a product over the three barycentric coordinates; on squares the third factor is 1.
    const k = corners === 3 ? degree - i - j : 0;
    const { value: a, slope: da } = lagrangeFactor(degree, i, corners === 3 ? i : degree + 1, xi);
    const { value: b, slope: db } = lagrangeFactor(degree, j, corners === 3 ? j : degree + 1, eta);
    const { value: c, slope: dc } = lagrangeFactor(degree, k, k, 1 - xi - eta);
    out.value[offset + node] = a * b * c;
    out.dXi[offset + node] = b * (da * c - a * dc);
    out.dEta[offset + node] = a * (db * c - b * dc);
  }
}
