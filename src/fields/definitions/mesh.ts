import { CUT_TYPES } from "../../solver/mesh/mesh.ts";
import { aspectRatio, largestAngle } from "../../solver/mesh/quality.ts";
import { always, type Field, perCell } from "../field.ts";

export const aspect: Field = {
  label: "Aspect ratio",
  symbol: "aspect ratio",
  scale: "logarithmic",
  lives: "mesh",
  leastRange: { min: 1, max: 1000 },
  available: always,
  read: ({ solution }) => perCell((cell) => aspectRatio(solution.space.mesh, cell)),
};

export const angle: Field = {
  label: "Largest angle",
  symbol: "degrees",
  scale: "signed",
  lives: "mesh",
  leastRange: { min: 30, max: 150 },
  available: always,
  read: ({ solution }) => perCell((cell) => largestAngle(solution.space.mesh, cell)),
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
