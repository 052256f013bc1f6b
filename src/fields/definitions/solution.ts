import type { Result } from "../../run/result.ts";
import { COMPONENTS, PRESSURE } from "../../solver/solution.ts";
import { vectorGradient } from "../../solver/fem/cellPoint.ts";
import { always, type CellFunction, type Field, nodal } from "../field.ts";

export const pressure: Field = {
  label: "Pressure",
  symbol: "p_h",
  scale: "signed",
  lives: "fluid",
  available: always,
  read: ({ solution }) => nodal(solution.space, solution.values, COMPONENTS, PRESSURE),
};

export const velocity: Field = {
  label: "Velocity",
  symbol: "|v_h|",
  scale: "magnitude",
  lives: "material",
  available: always,
  read: ({ solution }) => nodal(solution.space, solution.values, COMPONENTS, 0, 2),
};

/** `formula` gets ∂x v_x, ∂y v_x, ∂x v_y and ∂y v_y. */
function ofVelocityGradient({ solution }: Result, formula: (gradient: Float64Array) => number): CellFunction {
  const gradient = new Float64Array(4);
  return {
    degree: solution.space.degree,
    components: 1,
    evaluate(point, out) {
      vectorGradient(solution.space, point, solution.values, COMPONENTS, gradient);
      out[0] = formula(gradient);
    },
  };
}

export const divergence: Field = {
  label: "Divergence",
  symbol: "div v_h",
  scale: "signed",
  lives: "fluid",
  available: always,
  read: (result) => ofVelocityGradient(result, (gradient) => gradient[0] + gradient[3]),
};

export const vorticity: Field = {
  label: "Vorticity",
  symbol: "curl v_h",
  scale: "signed",
  lives: "fluid",
  available: always,
  read: (result) => ofVelocityGradient(result, (gradient) => gradient[2] - gradient[1]),
};
