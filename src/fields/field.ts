import type { Result, SolveOptions } from "../run/result.ts";
import type { Space } from "../solver/fem/space.ts";
import { type CellPoint, combine } from "../solver/fem/cellPoint.ts";

/** A scalar or a vector on the mesh. It may jump between cells. */
export interface CellFunction {
  /** The polynomial degree, per cell, with which it is drawn. 0 is one value per cell. */
  degree: number;
  /** A vector is drawn by its length. */
  components: 1 | 2;
  /** Without this, `evaluate` may get points whose x and y are NaN: finding them takes longer than all the rest. */
  usesPosition?: true;
  evaluate(point: CellPoint, out: Float64Array): void;
  /** Where a finite element function keeps its values, which spares evaluating it at its own nodes. */
  atNodes?: NodeValues;
}

/** The first component at a node is values[stride·node + offset]. */
export interface NodeValues {
  values: Float64Array;
  stride: number;
  offset: number;
}

/** "material" is the fluid, and the solid where there is one; "mesh" includes the hole. */
export type Region = "fluid" | "solid" | "material" | "mesh";

export interface Range {
  min: number;
  max: number;
}

export interface Field {
  /** In plain words. */
  label: string;
  /** Beside the colour bar. What follows an underscore is a subscript. */
  symbol: string;
  /** "signed" is centred on zero, "magnitude" starts at zero, "logarithmic" at one or below. */
  scale: "signed" | "magnitude" | "logarithmic" | "categories";
  lives: Region;
  /** The scale never shows less than this. A signed one is then centred on its middle. */
  leastRange?: Range;
  /** The names of the values 0, 1, … of a field of categories. */
  categories?: readonly string[];
  /** What the solver must be asked for. */
  needs?: SolveOptions;
  /** With `needs`, this says whether they were met. */
  available(result: Result): boolean;
  read(result: Result): CellFunction;
}

export const always = (): boolean => true;

/** Whether a region holds the cells with `Mesh.fluid` 0, and those with 1. */
export function regionHolds(region: Region, result: Result): [boolean, boolean] {
  const hasSolid = result.displacement !== undefined;
  return [region === "mesh" || (region !== "fluid" && hasSolid), region !== "solid"];
}

export function perCell(value: (cell: number) => number): CellFunction {
  return { degree: 0, components: 1, evaluate: ({ cell }, out) => void (out[0] = value(cell)) };
}

/** The finite element function with `stride` values per node, from the component `offset` on. */
export function nodal(
  space: Space,
  values: Float64Array,
  stride = 1,
  offset = 0,
  components: 1 | 2 = 1,
): CellFunction {
  return {
    degree: space.degree,
    components,
    atNodes: { values, stride, offset },
    evaluate({ cell, shapes }, out) {
      for (let k = 0; k < components; k++)
        out[k] = combine(space, cell, shapes.value, values, stride, offset + k);
    },
  };
}
