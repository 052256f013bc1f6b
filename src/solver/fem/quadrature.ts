import { REFERENCE_CORNERS } from "./element.ts";

/** Points (ξ, η) of a reference cell, with weights. */
export interface Rule {
  xi: number[];
  eta: number[];
  weights: number[];
}

/** The n-point Gauss-Legendre rule on (0, 1), ascending, by Newton's method on the Legendre polynomial. */
export function gauss(n: number): { points: number[]; weights: number[] } {
  const points: number[] = [];
  const weights: number[] = [];
  for (let i = 0; i < n; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let [previous, value] = [1, x];
      for (let k = 2; k <= n; k++)
        [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
      slope = (n * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    points.push((x + 1) / 2);
    weights.push(1 / ((1 - x * x) * slope * slope));
  }
  return { points, weights };
}

/** Exact to degree 2n − 1. A triangle is a collapsed square, which takes one more point in η. */
export function cellRule(corners: 3 | 4, n: number): Rule {
  const across = gauss(n);
  const up = corners === 3 ? gauss(n + 1) : across;
  const rule: Rule = { xi: [], eta: [], weights: [] };
  up.points.forEach((eta, j) => {
    const width = corners === 3 ? 1 - eta : 1;
    across.points.forEach((t, i) => {
      rule.xi.push(t * width);
      rule.eta.push(eta);
      rule.weights.push(across.weights[i] * up.weights[j] * width);
    });
  });
  return rule;
}

/** The direction of a side in the reference cell, from its corner to the next. */
export function sideDirection(corners: 3 | 4, side: number): [number, number] {
  const [from, to] = [REFERENCE_CORNERS[corners][side], REFERENCE_CORNERS[corners][(side + 1) % corners]];
  return [to[0] - from[0], to[1] - from[1]];
}

/** n Gauss points along a side. Seen from the cell across it, they come in the opposite order. */
export function sideRule(corners: 3 | 4, side: number, n: number): Rule {
  const { points, weights } = gauss(n);
  const [x, y] = REFERENCE_CORNERS[corners][side];
  const [dx, dy] = sideDirection(corners, side);
  return { xi: points.map((t) => x + t * dx), eta: points.map((t) => y + t * dy), weights };
}
