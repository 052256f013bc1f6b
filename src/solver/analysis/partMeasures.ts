/**
 * What passes through and acts on each named part of the boundary. A force is the momentum residual, tested with the
 * function that is 1 at the part's nodes, less the traction on the neighbouring sides that this function reaches. That is
 * far more accurate than a line integral over slivers.
 */
import type { Solved } from "../driver/solved.ts";
import { dot } from "../fem/form.ts";
import { Integrator } from "../fem/integrator.ts";
import { SideValues } from "../fem/sideValues.ts";
import { nodesOfSide, type Space } from "../fem/space.ts";
import { partsByName } from "../mesh/imported/boundaryRoles.ts";
import type { MeshPart } from "../mesh/mesh.ts";
import { joinSides } from "../mesh/parts.ts";
import { naturalTraction, phi } from "../problems/flowForms.ts";
import { COMPONENTS, PRESSURE, type Solution } from "../solution.ts";

export interface PartMeasures {
  /** ∫ v·n, outwards. */
  flux: number;
  meanPressure: number;
  /** What the fluid exerts on the part. */
  force: [x: number, y: number];
}

/** A flux below this share of the speeds that it was summed from is none. */
const ROUNDING = 1e-14;

function cellsTouching(space: Space, nodes: number[]): Uint8Array {
  const { mesh, cellNodes, stride } = space;
  const marked = new Uint8Array(space.nodeCount);
  for (const node of nodes) marked[node] = 1;
  const cells = new Uint8Array(mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++)
    for (let at = cell * stride; at < (cell + 1) * stride && cellNodes[at] >= 0; at++)
      cells[cell] |= marked[cellNodes[at]];
  return cells;
}

/** At each of these nodes, what the residual has beyond the line integral of the traction. */
function tractionDefects({ equations, x }: Solved, nodes: number[]): Float64Array {
  const { numbering, space } = equations.discretisation;
  const cells = cellsTouching(space, nodes);
  const form = dot(naturalTraction(equations.viscosity), phi).times(-1);
  const defects = new Float64Array(x.length);
  for (const integral of [...equations.fluid, { over: { sides: joinSides(equations.parts) }, form }])
    if (integral.form.products.length > 0) new Integrator(numbering, integral).addResidual(x, defects, cells);
  return defects;
}

/** The line integrals of 1, v·n, p and the two components of the traction (`naturalTraction` and `remainingTraction`). */
function lineIntegrals({ values }: Solution, side: SideValues, sides: Int32Array, mu: number): number[] {
  const at = new Float64Array(3 * COMPONENTS);
  const sums = [0, 0, 0, 0, 0];
  let rounding = 0;
  for (const one of sides) {
    side.moveTo(one);
    const first = COMPONENTS * side.nodes[0];
    const speed = Math.abs(values[first]) + Math.abs(values[first + 1]);
    for (let q = 0; q < side.pointCount; q++) {
      side.evaluate(values, COMPONENTS, q, at);
      const [nx, ny, weight] = [side.normalX[q], side.normalY[q], side.weight[q]];
      const [stretch, shear] = [mu * (at[3] - at[6]), mu * (at[4] + at[5])];
      rounding += ROUNDING * weight * (speed + Math.abs(at[0]) + Math.abs(at[1]));
      sums[0] += weight;
      sums[1] += weight * (at[0] * nx + at[1] * ny);
      sums[2] += weight * at[PRESSURE];
      sums[3] += weight * ((stretch - at[PRESSURE]) * nx + shear * ny);
      sums[4] += weight * (shear * nx - (stretch + at[PRESSURE]) * ny);
    }
  }
  if (Math.abs(sums[1]) <= rounding) sums[1] = 0;
  return sums;
}

/** By the name of each part and group, or of the one that is asked for. */
export function measureParts(solved: Solved, only?: string): Record<string, PartMeasures> {
  const { solution, equations } = solved;
  const { space } = solution;
  const side = new SideValues(space);
  const parts = equations.parts.filter(({ name }) => name === (only ?? name));
  const nodesOf = new Map(
    parts.map((part): [MeshPart, number[]] => [
      part,
      [...part.sides].flatMap((one) => nodesOfSide(space, one)),
    ]),
  );
  const defects = tractionDefects(solved, [...nodesOf.values()].flat());
  const measured = [...partsByName(parts)].map(([name, indices]) => {
    const members = indices.map((index) => parts[index]);
    const [length, flux, pressure, ...traction] = lineIntegrals(
      solution,
      side,
      joinSides(members),
      equations.viscosity,
    );
    for (const node of new Set(members.flatMap((part) => nodesOf.get(part) ?? []))) {
      traction[0] += defects[COMPONENTS * node];
      traction[1] += defects[COMPONENTS * node + 1];
    }
    return [name, { flux, meanPressure: pressure / length, force: [0 - traction[0], 0 - traction[1]] }];
  });
  return Object.fromEntries(measured);
}
