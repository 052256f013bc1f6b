/** From the conditions on named parts to constraints on unknowns. */
import { type Constraints, constraintsOutsideFluid, type SlidingNode } from "../fem/constraints.ts";
import type { Numbering } from "../fem/numbering.ts";
import { SideValues } from "../fem/sideValues.ts";
import { elementOf, nodesOfSide, type Space } from "../fem/space.ts";
import type { MeshPart } from "../mesh/mesh.ts";
import { OBSTACLE, partsOf } from "../mesh/parts.ts";
import { type Condition, type Conditions, WALL } from "../problems/flowProblem.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";

export interface ConditionedPart extends MeshPart {
  condition: Condition;
}

/** Slip walls whose normals differ by more than 50° meet in a corner, where the fluid rests. */
const CORNER_COSINE = Math.cos((50 * Math.PI) / 180);
/** A normal this close to an axis is taken to lie on it. */
const ON_AXIS = 1e-13;

export const conditionedParts = ({ mesh }: Space, conditions: Conditions): ConditionedPart[] =>
  partsOf(mesh).map((part) => ({ ...part, condition: conditions.get(part.name) ?? WALL }));

/** Per node of the sides, ∫ φ n over each side that it lies on. Their sum is the normal that lets no fluid through. */
export function normalIntegrals(space: Space, sides: number[]): Map<number, number[][]> {
  const integrals = new Map<number, number[][]>();
  const values = new SideValues(space);
  for (const side of sides) {
    values.moveTo(side);
    for (const i of elementOf(space, side >> 2).sideNodes[side & 3]) {
      const sum = [0, 0];
      for (let q = 0; q < values.pointCount; q++) {
        sum[0] += values.weight[q] * values.shape[q * values.size + i] * values.normalX[q];
        sum[1] += values.weight[q] * values.shape[q * values.size + i] * values.normalY[q];
      }
      integrals.set(values.nodes[i], [...(integrals.get(values.nodes[i]) ?? []), sum]);
    }
  }
  return integrals;
}

/** Fixes what lies along an axis or in a corner, and returns the nodes that slide along a slanted wall. */
function constrainSlip(space: Space, sides: number[], fixed: Uint8Array): SlidingNode[] {
  const sliding: SlidingNode[] = [];
  for (const [node, beside] of normalIntegrals(space, sides)) {
    const at = COMPONENTS * node;
    if (fixed[at] && fixed[at + 1]) continue;
    const [x0, y0] = beside[0];
    const isCorner = beside.some(
      ([x, y]) => x * x0 + y * y0 < CORNER_COSINE * Math.hypot(x, y) * Math.hypot(x0, y0),
    );
    const [x, y] = beside.reduce((sum, next) => [sum[0] + next[0], sum[1] + next[1]]);
    const [normalX, normalY] = [x / Math.hypot(x, y), y / Math.hypot(x, y)];
    if (!isCorner && Math.abs(normalY) < ON_AXIS) fixed[at] = 1;
    else if (!isCorner && Math.abs(normalX) < ON_AXIS) fixed[at + 1] = 1;
    else if (isCorner || fixed[at] || fixed[at + 1]) fixed.fill(1, at, at + PRESSURE);
    else sliding.push({ node, normalX, normalY });
  }
  return sliding;
}

/** Nothing but zeros lies inside a hole. With `solid`, the velocity is unknown there too. */
export function boundaryValues(
  { space, vacant }: Numbering,
  parts: ConditionedPart[],
  solid = false,
): Constraints {
  const { mesh, nodes } = space;
  const { fixed, values } = constraintsOutsideFluid(space, COMPONENTS);
  for (let at = 0; vacant && at < fixed.length; at++) fixed[at] |= vacant[at];
  for (let at = 0; solid && at < fixed.length; at += COMPONENTS) fixed.fill(0, at, at + PRESSURE);
  const velocity = new Float64Array(9);
  function prescribe(node: number, condition: Condition, edge: number): void {
    if (condition.kind === "velocity")
      condition.velocity(nodes[2 * node], nodes[2 * node + 1], velocity, edge);
    else velocity.fill(0);
    for (let c = 0; c < 2; c++) {
      if (condition.kind === "velocity" && (condition.component ?? c) !== c) continue;
      fixed[COMPONENTS * node + c] = 1;
      values[COMPONENTS * node + c] = velocity[c];
    }
  }
  const ofKind = (kind: Condition["kind"]) => parts.filter(({ condition }) => condition.kind === kind);
  // Walls come last, so that they hold where they meet an inflow.
  for (const { name, sides, condition } of [...ofKind("velocity"), ...ofKind("wall")]) {
    for (const side of sides)
      for (const node of nodesOfSide(space, side)) prescribe(node, condition, mesh.edges.ofCell[side]);
    // The curve may just touch a corner of a patch that it does not cut.
    for (let vertex = 0; name === OBSTACLE && vertex < mesh.vertexCount; vertex++)
      if (mesh.onCurve[vertex]) prescribe(vertex, condition, -1);
  }
  const slipping = ofKind("slip").flatMap(({ sides }) => [...sides]);
  return { fixed, values, sliding: slipping.length > 0 ? constrainSlip(space, slipping, fixed) : undefined };
}

/** The nodes at which fluid may pass as it likes, so that the pressure has a level there. */
export function openNodes(space: Space, parts: ConditionedPart[], { fixed }: Constraints): number[] {
  const values = new SideValues(space, 1);
  return parts.flatMap(({ sides, condition }) => {
    if (condition.kind !== "pressure" && (condition.kind !== "velocity" || condition.component === undefined))
      return [];
    return [...sides].flatMap((side) => {
      values.moveTo(side);
      const across = [values.normalX[0], values.normalY[0]];
      const passes = (node: number) =>
        across.some((n, c) => !fixed[COMPONENTS * node + c] && Math.abs(n) > ON_AXIS);
      return nodesOfSide(space, side).filter(passes);
    });
  });
}
