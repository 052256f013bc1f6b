import { CUT_TYPES, type Mesh } from "../../solver/mesh/mesh.ts";
import { aspectRatio, largestAngle, repeatsLast } from "../../solver/mesh/quality.ts";
import { always, type CellFunction, type Field, perCell } from "../field.ts";

/** A measure of a cell's shape, taken once for a run of congruent cells. */
function ofShape(mesh: Mesh, measure: (mesh: Mesh, cell: number) => number): CellFunction {
  const last = { cell: NaN, value: NaN };
  return perCell((cell) => {
    if (cell !== last.cell + 1 || !repeatsLast(mesh, cell)) last.value = measure(mesh, cell);
    last.cell = cell;
    return last.value;
  });
}

export const aspect: Field = {
  label: "Aspect ratio",
  symbol: "aspect ratio",
  scale: "logarithmic",
  lives: "mesh",
  leastRange: { min: 1, max: 1000 },
  available: always,
  read: ({ solution }) => ofShape(solution.space.mesh, aspectRatio),
};

export const angle: Field = {
  label: "Largest angle",
  symbol: "degrees",
  scale: "signed",
  lives: "mesh",
  leastRange: { min: 30, max: 150 },
  available: always,
  read: ({ solution }) => ofShape(solution.space.mesh, largestAngle),
};

export const cutType: Field = {
  label: "Cut type",
  symbol: "",
  scale: "categories",
  lives: "mesh",
  categories: CUT_TYPES,
  leastRange: { min: 0, max: CUT_TYPES.length - 1 },
  available: ({ solution }) => solution.space.mesh.grid !== undefined,
  read: ({ solution }) => perCell((cell) => solution.space.mesh.cutType[cell]),
};
