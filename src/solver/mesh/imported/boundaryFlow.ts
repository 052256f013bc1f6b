/** The boundary data of a flow through an imported mesh. */
import { InputError } from "../../inputError.ts";
import { type Condition, type Conditions, DO_NOTHING, WALL } from "../../problems/flowProblem.ts";
import type { VectorFunction } from "../../solution.ts";
import type { BoundaryPart } from "../importedMesh.ts";
import { edgeLength, endsOf, type Mesh, type MeshPart, vertexPlace } from "../mesh.ts";
import { partsOf } from "../parts.ts";
import { fluidComponents } from "../topology.ts";
import { boundaryEdgeFinder, boundaryLoops, cutLoop } from "./boundaryLoops.ts";
import { OPENING_ROLES, type Role } from "./boundaryRoles.ts";

const endPlaces = (mesh: Mesh, edge: number) => endsOf(mesh, edge).map((vertex) => vertexPlace(mesh, vertex));

/**
 * Along the inward normal, with speed 4s(1 − s) at the fraction s of the stretch's length, or 1 all round a
 * closed one. The normal at a vertex is the mean of those beside it, so that the data are continuous.
 */
function inflowProfiles(mesh: Mesh, stretch: number[], closed: boolean): VectorFunction[] {
  const lengths = stretch.map((edge) => edgeLength(mesh, edge));
  const total = lengths.reduce((sum, length) => sum + length);
  const ends = stretch.map((edge) => endPlaces(mesh, edge));
  const normals = ends.map(([from, to], k) => [
    (from[1] - to[1]) / lengths[k],
    (to[0] - from[0]) / lengths[k],
  ]);
  const neighbour = (k: number, step: number) =>
    normals[closed ? (k + step + stretch.length) % stretch.length : k + step] ?? normals[k];
  let covered = 0;
  return ends.map(([from], k) => {
    const start = covered;
    covered += lengths[k];
    const [before, own, after] = [neighbour(k, -1), normals[k], neighbour(k, 1)];
    return (x, y, out) => {
      const along = (x - from[0]) * own[1] - (y - from[1]) * own[0];
      const [t, s] = [along / lengths[k], (start + along) / total];
      const direction = own.map((value, axis) => value + (1 - t) * before[axis] + t * after[axis]);
      const scale = (closed ? 1 : 4 * s * (1 - s)) / Math.hypot(...direction);
      out[0] = scale * direction[0];
      out[1] = scale * direction[1];
    };
  });
}

function stretchesWith(mesh: Mesh, roleOf: Map<number, Role>, role: Role) {
  return boundaryLoops(mesh).flatMap((loop) => {
    const has = loop.map((edge) => roleOf.get(edge) === role);
    const runs = cutLoop(
      loop,
      has.map((value, at) => value !== has.at(at - 1)),
    );
    return runs
      .filter(([edge]) => roleOf.get(edge) === role)
      .map((edges) => ({ edges, closed: runs.length === 1 }));
  });
}

/** A file's parts as sides of the mesh. */
export function meshParts({ edges }: Mesh, parts: BoundaryPart[]): MeshPart[] {
  const find = boundaryEdgeFinder(edges);
  return parts.map(({ name, groups, path }) => ({
    name,
    groups,
    sides: path.slice(1).map((to, k) => edges.sides[2 * (find(path[k], to) ?? -1)]),
  }));
}

/** The role of each boundary edge, from that of each part. */
export function edgeRoles(mesh: Mesh, roles: Role[]): Map<number, Role> {
  const roleOf = new Map<number, Role>();
  partsOf(mesh).forEach(({ sides }, index) => {
    for (const side of sides) roleOf.set(mesh.edges.ofCell[side], roles[index]);
  });
  return roleOf;
}

/** The condition on each part. Throws an InputError if nothing can flow. `degree` is the velocity's. */
export function boundaryFlow(mesh: Mesh, roles: Role[], degree: number): Conditions {
  const parts = partsOf(mesh);
  const roleOf = edgeRoles(mesh, roles);
  const [inflows, outflows] = OPENING_ROLES.map((role) => {
    const stretches = stretchesWith(mesh, roleOf, role);
    if (stretches.length > 0) return stretches;
    throw new InputError(`The flow has no ${role}. Set a boundary part to ${role}.`);
  });
  const partAt = (edge: number) =>
    parts.find(({ sides }) => sides.includes(mesh.edges.sides[2 * edge]))?.name;

  // The velocity is prescribed at both ends of an opening.
  const shut = degree === 1 && [...inflows, ...outflows].find(({ edges }) => edges.length === 1)?.edges;
  if (shut) {
    throw new InputError(
      `The ${roleOf.get(shut[0])} "${partAt(shut[0])}" is a single edge, so at degree 1 no fluid can pass it. Refine the mesh there or use degree 2.`,
      endPlaces(mesh, shut[0]),
    );
  }
  const pieces = fluidComponents(mesh).ofCell;
  const pieceAt = (edge: number) => pieces[mesh.edges.sides[2 * edge] >> 2];
  const drained = new Set(outflows.map(({ edges }) => pieceAt(edges[0])));
  const profiles = new Map<number, VectorFunction>();
  for (const { edges, closed } of inflows) {
    if (!drained.has(pieceAt(edges[0]))) {
      throw new InputError(
        `The fluid that enters at "${partAt(edges[0])}" cannot leave: its piece of the mesh has no outflow. Give it one.`,
        endPlaces(mesh, edges[edges.length >> 1]).slice(0, 1),
      );
    }
    inflowProfiles(mesh, edges, closed).forEach((profile, k) => profiles.set(edges[k], profile));
  }
  const conditions: Record<Role, Condition> = {
    wall: WALL,
    inflow: { kind: "velocity", velocity: (x, y, out, edge) => profiles.get(edge)?.(x, y, out) },
    outflow: DO_NOTHING,
  };
  return new Map(parts.map(({ name }, index) => [name, conditions[roles[index]]]));
}
