/**
 * The force on the obstacle is minus the momentum residual, tested with the function χ that is 1 at the
 * obstacle's nodes and 0 at all others. That is far more accurate than a line integral over slivers.
 */
import { CellValues } from "../fem/cellValues.ts";
import { SideValues } from "../fem/sideValues.ts";
import { nodesOfSide, type Space } from "../fem/space.ts";
import { findRoot } from "../mesh/roots.ts";
import { fluidBoundarySide, isInterfaceEdge } from "../mesh/topology.ts";
import { convectionOn } from "../problems/convection.ts";
import { COMPONENTS, PRESSURE, type Solution } from "../solution.ts";

interface Fluid {
  viscosity: number;
  density: number;
}

/** The nodes along each side by which the fluid meets the obstacle. */
function obstacleSides(space: Space): number[][] {
  const sides: number[][] = [];
  for (let edge = 0; edge < space.mesh.edges.count; edge++) {
    if (isInterfaceEdge(space.mesh, edge))
      sides.push(nodesOfSide(space, fluidBoundarySide(space.mesh, edge)));
  }
  return sides;
}

/** Adds μ (∇v, ∇φ) − (p, div φ) for the φ at the obstacle, by the rule that the solver used. */
function addStress(residual: Float64Array, { space, values }: Solution, viscosity: number, chi: Uint8Array) {
  const { mesh, cellNodes, stride } = space;
  const cell = new CellValues(space, space.degree + 1);
  const at = new Float64Array(3 * COMPONENTS);
  for (let k = 0; k < mesh.cellCount; k++) {
    let touches = 0;
    for (let i = k * stride; i < (k + 1) * stride && cellNodes[i] >= 0; i++) touches |= chi[cellNodes[i]];
    if (!touches || !mesh.fluid[k]) continue;
    cell.moveTo(k);
    for (let q = 0; q < cell.pointCount; q++) {
      cell.evaluate(values, COMPONENTS, q, at);
      for (let i = 0; i < cell.size; i++) {
        const dx = cell.weight[q] * cell.gradX[q * cell.size + i];
        const dy = cell.weight[q] * cell.gradY[q * cell.size + i];
        residual[COMPONENTS * cell.nodes[i]] += viscosity * (at[3] * dx + at[4] * dy) - at[PRESSURE] * dx;
        residual[COMPONENTS * cell.nodes[i] + 1] += viscosity * (at[5] * dx + at[6] * dy) - at[PRESSURE] * dy;
      }
    }
  }
}

/** Where the obstacle meets the outer boundary, χ reaches onto it. This takes (μ ∂n v − p n, φ) there out. */
function removeWallTraction(
  residual: Float64Array,
  { space, values }: Solution,
  viscosity: number,
  chi: Uint8Array,
) {
  const { mesh, cellNodes, stride } = space;
  const wall = new SideValues(space);
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    const side = mesh.edges.sides[2 * edge + 1] < 0 ? fluidBoundarySide(mesh, edge) : -1;
    if (side < 0 || !(chi[mesh.edges.vertices[2 * edge]] || chi[mesh.edges.vertices[2 * edge + 1]])) continue;
    wall.moveTo(side);
    const nodes = cellNodes.subarray((side >> 2) * stride, (side >> 2) * stride + wall.size);
    for (let q = 0; q < wall.pointCount; q++) {
      const sum = (table: Float64Array, component: number) =>
        nodes.reduce((s, node, i) => s + table[q * wall.size + i] * values[COMPONENTS * node + component], 0);
      [wall.normalX[q], wall.normalY[q]].forEach((normal, c) => {
        const traction = viscosity * sum(wall.dNormal, c) - sum(wall.shape, PRESSURE) * normal;
        nodes.forEach((node, i) => {
          residual[COMPONENTS * node + c] -= wall.weight[q] * traction * wall.shape[q * wall.size + i];
        });
      });
    }
  }
}

/** The force that the fluid exerts on all of the obstacle, in a flow without load. */
export function obstacleForce(solution: Solution, { viscosity, density }: Fluid): [x: number, y: number] {
  const { space, values } = solution;
  const chi = new Uint8Array(space.nodeCount);
  for (const node of obstacleSides(space).flat()) chi[node] = 1;
  const residual = new Float64Array(values.length);
  addStress(residual, solution, viscosity, chi);
  removeWallTraction(residual, solution, viscosity, chi);
  if (density > 0) convectionOn(space)({ density }, values, residual);
  const total = (c: number) => chi.reduce((sum, on, node) => sum - on * residual[COMPONENTS * node + c], 0);
  return [total(0), total(1)];
}

/** The polynomial through values at equally spaced points of [0, 1]. */
function interpolate(samples: number[], t: number): number {
  const at = t * (samples.length - 1);
  const lagrange = (i: number) => samples.reduce((l, _, m) => (m === i ? l : (l * (at - m)) / (i - m)), 1);
  return samples.reduce((sum, sample, i) => sum + sample * lagrange(i), 0);
}

/**
 * The pressure where the line y = `height` first meets the obstacle, less that where it last leaves it.
 * If the line does not pass through it, its foremost and hindmost nodes are taken.
 */
export function pressureDifference({ space, values }: Solution, height: number): number {
  const sides = obstacleSides(space).map((along) => ({
    xs: along.map((node) => space.nodes[2 * node]),
    ys: along.map((node) => space.nodes[2 * node + 1]),
    pressures: along.map((node) => values[COMPONENTS * node + PRESSURE]),
  }));
  const crossings = sides.flatMap(({ xs, ys, pressures }) => {
    const [from, to] = [ys[0] - height, ys[ys.length - 1] - height];
    if (from * to > 0) return [];
    const t = from === 0 ? 0 : to === 0 ? 1 : findRoot((s) => interpolate(ys, s) - height, 0, 1);
    return [{ x: interpolate(xs, t), pressure: interpolate(pressures, t) }];
  });
  const passesThrough = crossings.some(({ x }) => x !== crossings[0].x);
  const probes = passesThrough
    ? crossings
    : sides.flatMap(({ xs, pressures }) => xs.map((x, k) => ({ x, pressure: pressures[k] })));
  probes.sort((a, b) => a.x - b.x);
  return probes[0].pressure - probes[probes.length - 1].pressure;
}
