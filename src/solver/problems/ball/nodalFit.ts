/** Gradients at the nodes of a patch mesh, from one side of the interface only. */
import type { Mesh } from "../../mesh/mesh.ts";

/** x, y, x²/2, xy, y²/2 */
const TERMS = 5;
const WINDOW = 2;
/** Keeps a fit to few or aligned nodes solvable. Only the curvature is held back noticeably. */
const RIDGE = [1e-12, 1e-12, 1e-4, 1e-4, 1e-4];

const terms = new Float64Array(TERMS);
const normal = new Float64Array(TERMS * TERMS);

/** Solves with the positive definite `normal`, whose upper triangle is filled, for each stretch of `rhs`. */
function solveNormal(rhs: Float64Array): void {
  for (let k = 0; k < TERMS; k++) {
    for (let i = k + 1; i < TERMS; i++) {
      const factor = normal[k * TERMS + i] / normal[k * TERMS + k];
      for (let j = i; j < TERMS; j++) normal[i * TERMS + j] -= factor * normal[k * TERMS + j];
      for (let at = 0; at < rhs.length; at += TERMS) rhs[at + i] -= factor * rhs[at + k];
    }
  }
  for (let at = 0; at < rhs.length; at += TERMS) {
    for (let k = TERMS - 1; k >= 0; k--) {
      for (let j = k + 1; j < TERMS; j++) rhs[at + k] -= normal[k * TERMS + j] * rhs[at + j];
      rhs[at + k] /= normal[k * TERMS + k];
    }
  }
}

/**
 * Returns a function that writes ∂x and ∂y of each component at a node into `gradients`. They belong to the
 * quadratic through the node's value that best fits the `known` nodes around it, the nearest most of all.
 */
export function gradientFitter(
  { points, vertexCount }: Mesh,
  lines: Float64Array,
  known: Uint8Array,
  values: Float64Array,
  gradients: Float64Array,
): (node: number) => void {
  const components = values.length / vertexCount;
  const row = lines.length;
  const h = lines[1] - lines[0];
  const rhs = new Float64Array(components * TERMS);
  return (node) => {
    normal.fill(0);
    rhs.fill(0);
    const column = node % row;
    for (let j = -WINDOW; j <= WINDOW; j++) {
      for (let i = Math.max(-WINDOW, -column); i <= WINDOW && column + i < row; i++) {
        const other = node + j * row + i;
        if (other < 0 || other >= vertexCount || !known[other]) continue;
        const x = (terms[0] = (points[2 * other] - points[2 * node]) / h);
        const y = (terms[1] = (points[2 * other + 1] - points[2 * node + 1]) / h);
        terms[2] = (x * x) / 2;
        terms[3] = x * y;
        terms[4] = (y * y) / 2;
        const weight = Math.exp(-(x * x + y * y));
        for (let k = 0; k < TERMS; k++) {
          const test = weight * terms[k];
          for (let l = k; l < TERMS; l++) normal[k * TERMS + l] += test * terms[l];
          for (let c = 0; c < components; c++) {
            rhs[c * TERMS + k] += test * (values[other * components + c] - values[node * components + c]);
          }
        }
      }
    }
    for (let k = 0; k < TERMS; k++) normal[k * TERMS + k] += RIDGE[k];
    solveNormal(rhs);
    for (let c = 0; c < components; c++) {
      gradients[2 * (node * components + c)] = rhs[c * TERMS] / h;
      gradients[2 * (node * components + c) + 1] = rhs[c * TERMS + 1] / h;
    }
  };
}
