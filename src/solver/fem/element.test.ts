import { describe, expect, it } from "vitest";
import { evaluateShapes, lagrangeElement, shapeValues } from "./element.ts";
import { cellRule } from "./quadrature.ts";

const factorial = (n) => (n ? n * factorial(n - 1) : 1);

describe.each([3, 4])("cells with %d corners", (corners) => {
  it.each([1, 2, 3])("reproduce polynomials of degree %d with their gradients", (degree) => {
    const element = lagrangeElement(corners, degree);
    const shapes = shapeValues(element.size);
    const base = (x, y) => 0.3 + 2 * x - y;
    const atNodes = element.lattice.map(([i, j]) => base(i / degree, j / degree) ** degree);
    const combine = (weights) => atNodes.reduce((sum, value, node) => sum + value * weights[node], 0);
    evaluateShapes(element, 0.21, 0.37, shapes);
    const slope = degree * base(0.21, 0.37) ** (degree - 1);
    expect(combine(shapes.value)).toBeCloseTo(base(0.21, 0.37) ** degree, 13);
    expect(combine(shapes.dXi)).toBeCloseTo(2 * slope, 12);
    expect(combine(shapes.dEta)).toBeCloseTo(-slope, 12);
  });

  it.each([1, 2, 4, 7])("integrate degree 2n − 1 exactly with n = %d", (n) => {
    const { xi, eta, weights } = cellRule(corners, n);
    for (let a = 0, b = 2 * n - 1; b >= 0; a++, b--) {
      const exact =
        corners === 4 ? 1 / ((a + 1) * (b + 1)) : (factorial(a) * factorial(b)) / factorial(a + b + 2);
      expect(weights.reduce((sum, w, q) => sum + w * xi[q] ** a * eta[q] ** b, 0) / exact).toBeCloseTo(1, 12);
    }
  });
});
