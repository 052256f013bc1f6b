import type { Result } from "../../run/result.ts";
import type { Scene } from "../../scenes/scene.ts";
import { SCENES } from "../../scenes/scenes.ts";
import { PRESSURE } from "../../solver/solution.ts";
import type { CellFunction, Field } from "../field.ts";
import { pressure, velocity } from "./solution.ts";

function exactSolution({ settings, difference, steps }: Result) {
  const scene: Scene = SCENES[settings.scene];
  return difference ? undefined : scene.exact?.(settings, steps?.at(-1)?.t);
}

const available = (result: Result) => exactSolution(result) !== undefined;

/** One degree more than the solution has shows the leading term of the error. */
function exactPart(result: Result, offset: number, components: 1 | 2): CellFunction {
  const exact = exactSolution(result);
  const all = new Float64Array(9);
  return {
    degree: result.solution.space.degree + 1,
    components,
    usesPosition: true,
    evaluate({ x, y }, out) {
      exact?.(x, y, all);
      for (let k = 0; k < components; k++) out[k] = all[offset + k];
    },
  };
}

function difference(computed: CellFunction, exact: CellFunction): CellFunction {
  const subtracted = new Float64Array(2);
  return {
    ...exact,
    evaluate(point, out) {
      computed.evaluate(point, out);
      exact.evaluate(point, subtracted);
      for (let k = 0; k < exact.components; k++) out[k] -= subtracted[k];
    },
  };
}

export const exactPressure: Field = {
  ...pressure,
  label: "Exact pressure",
  symbol: "p",
  available,
  read: (result) => exactPart(result, PRESSURE, 1),
};

export const exactVelocity: Field = {
  ...velocity,
  label: "Exact velocity",
  symbol: "|v|",
  available,
  read: (result) => exactPart(result, 0, 2),
};

export const pressureError: Field = {
  ...pressure,
  label: "Pressure error",
  symbol: "p_h − p",
  available,
  read: (result) => difference(pressure.read(result), exactPressure.read(result)),
};

export const velocityError: Field = {
  ...velocity,
  label: "Velocity error",
  symbol: "|v_h − v|",
  available,
  read: (result) => difference(velocity.read(result), exactVelocity.read(result)),
};
