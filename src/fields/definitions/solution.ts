import type { Result } from "../../run/result.ts";
import { COMPONENTS, PRESSURE } from "../../solver/solution.ts";
import { type CellPoint, vectorGradient } from "../../solver/fem/cellPoint.ts";
import { cellArea, cornerCount } from "../../solver/mesh/mesh.ts";
import { always, type CellFunction, type Field, nodal } from "../field.ts";
import { latticeOf } from "../samples.ts";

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

const curl = (gradient: Float64Array) => gradient[2] - gradient[1];

/** At each vertex, the mean over the fluid cells round it, by their areas. */
function averagedAtVertices({ solution: { space } }: Result, source: CellFunction): CellFunction {
  const { mesh } = space;
  const [sums, areas] = [0, 1].map(() => new Float64Array(mesh.vertexCount));
  const centres: CellPoint[] = [];
  const out = new Float64Array(1);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    const corners = cornerCount(mesh, cell);
    const centre = (centres[corners] ??= latticeOf(space, cell, 0)[0]);
    centre.cell = cell;
    source.evaluate(centre, out);
    const area = cellArea(mesh, cell);
    for (let at = 4 * cell; at < 4 * cell + corners; at++) {
      sums[mesh.cells[at]] += area * out[0];
      areas[mesh.cells[at]] += area;
    }
  }
  return nodal(
    space,
    sums.map((sum, vertex) => sum / (areas[vertex] || 1)),
  );
}

/** With linear elements it jumps from cell to cell, which would flicker as a flow moves across them. */
export const hasAveragedVorticity = ({ streaklines, solution }: Result): boolean =>
  streaklines !== undefined && solution.space.degree === 1;

export const vorticity: Field = {
  label: "Vorticity",
  symbol: "curl v_h",
  scale: "signed",
  lives: "fluid",
  available: always,
  read(result) {
    const inCells = ofVelocityGradient(result, curl);
    return hasAveragedVorticity(result) ? averagedAtVertices(result, inCells) : inCells;
  },
};
