/**
 * The language of weak forms. An integrand is written like its formula,
 *
 *     ddot(grad(v), grad(phi)).times(mu).minus(p.times(div(phi)))
 *
 * and multiplied out into a sum of products, from which `Integrator` builds residuals and their derivatives.
 */
import type { PointValues } from "./pointValues.ts";

interface Given {
  role: "given";
  components: number;
  hasGradient: boolean;
}

export interface PlaceCoefficient extends Given {
  atPlace(x: number, y: number, out: Float64Array): void;
}

export interface CellCoefficient extends Given {
  onCell(cell: number, out: Float64Array): void;
}

interface NodalCoefficient extends Given {
  values: Float64Array;
  stride: number;
}

/** The most general kind, and the slowest. */
export interface PointCoefficient extends Given {
  /** Writes each component's value, ∂x and ∂y at point q to out[from + (3·component + derivative)·step + q]. */
  sample(points: PointValues, out: Float64Array, from: number, step: number): void;
}

/** Known data. coefficients.ts makes the usual kinds. */
export type Coefficient = PlaceCoefficient | CellCoefficient | NodalCoefficient | PointCoefficient;

export interface FieldFunction {
  role: "unknown" | "test";
  field: string;
}

export interface Factor {
  source: Coefficient | FieldFunction;
  component: number;
  /** The value, ∂x or ∂y. */
  derivative: 0 | 1 | 2;
}

export interface Product {
  scale: number;
  factors: Factor[];
}

type Operand = Scalar | number;

const productsOf = (operand: Operand): Product[] =>
  typeof operand !== "number" ? operand.products : operand === 0 ? [] : [{ scale: operand, factors: [] }];

export class Scalar {
  constructor(readonly products: Product[]) {}

  plus(other: Operand): Scalar {
    return new Scalar([...this.products, ...productsOf(other)]);
  }

  minus(other: Operand): Scalar {
    return this.plus(new Scalar(productsOf(other)).times(-1));
  }

  times(other: Operand): Scalar {
    return new Scalar(
      this.products.flatMap((a) =>
        productsOf(other).map((b) => ({ scale: a.scale * b.scale, factors: [...a.factors, ...b.factors] })),
      ),
    );
  }
}

export class Vector {
  constructor(
    readonly x: Scalar,
    readonly y: Scalar,
  ) {}

  plus(other: Vector): Vector {
    return new Vector(this.x.plus(other.x), this.y.plus(other.y));
  }

  minus(other: Vector): Vector {
    return new Vector(this.x.minus(other.x), this.y.minus(other.y));
  }

  times(other: Operand): Vector {
    return new Vector(this.x.times(other), this.y.times(other));
  }
}

/** A 2 × 2 matrix, row by row. */
export type Tensor = readonly [Vector, Vector];

export const ZERO = new Scalar([]);
export const ZERO_VECTOR = new Vector(ZERO, ZERO);

export const scalarOf = (source: Factor["source"], component = 0): Scalar =>
  new Scalar([{ scale: 1, factors: [{ source, component, derivative: 0 }] }]);

export const vectorOf = (source: Factor["source"], first = 0): Vector =>
  new Vector(scalarOf(source, first), scalarOf(source, first + 1));

/** The product rule. */
function differentiate({ products }: Scalar, derivative: 1 | 2): Scalar {
  const terms = products.flatMap(({ scale, factors }) =>
    factors.map((factor, k) => {
      if (factor.derivative !== 0 || (factor.source.role === "given" && !factor.source.hasGradient))
        throw new Error("A form asks for a derivative that is not known.");
      return { scale, factors: factors.with(k, { ...factor, derivative }) };
    }),
  );
  return new Scalar(terms);
}

export const dx = (u: Scalar): Scalar => differentiate(u, 1);
export const dy = (u: Scalar): Scalar => differentiate(u, 2);

/** The rows of a vector's gradient are the gradients of its components. */
export function grad(u: Scalar): Vector;
export function grad(u: Vector): Tensor;
export function grad(u: Scalar | Vector): Vector | Tensor {
  return u instanceof Scalar ? new Vector(dx(u), dy(u)) : [grad(u.x), grad(u.y)];
}

export const div = (u: Vector): Scalar => dx(u.x).plus(dy(u.y));
export const curl = (u: Scalar): Vector => new Vector(dy(u), dx(u).times(-1));
export const dot = (a: Vector, b: Vector): Scalar => a.x.times(b.x).plus(a.y.times(b.y));
export const ddot = (a: Tensor, b: Tensor): Scalar => dot(a[0], b[0]).plus(dot(a[1], b[1]));
/** A matrix times a vector. `mul(grad(v), w)` is (w·∇)v. */
export const mul = ([first, second]: Tensor, u: Vector): Vector => new Vector(dot(first, u), dot(second, u));

/** A form, and where and how exactly it is integrated. */
export interface Integral {
  /** Each of its products has one test function. */
  form: Scalar;
  /** The fluid's cells by default. Sides are 4·cell + side. */
  over?: "fluid" | "solid" | { sides: Int32Array };
  /** Gauss points per direction, one more than the degree by default. */
  points?: number;
}

/** The integral's parts that are free of the unknown, linear in it, and of higher degree. Any may be absent. */
export function splitByDegree(integral: Integral): (Integral | undefined)[] {
  const degreeOf = ({ factors }: Product) =>
    Math.min(2, factors.filter(({ source }) => source.role === "unknown").length);
  return [0, 1, 2].map((degree) => {
    const products = integral.form.products.filter((product) => degreeOf(product) === degree);
    return products.length > 0 ? { ...integral, form: new Scalar(products) } : undefined;
  });
}
