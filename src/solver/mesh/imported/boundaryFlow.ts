/** The boundary data of a flow through an imported mesh. */
import { InputError } from "../../inputError.ts";
import { type Condition, type Conditions, DO_NOTHING, WALL } from "../../problems/flowProblem.ts";
import type { VectorFunction } from "../../solution.ts";
import type { BoundaryPart, ImportedMesh } from "../importedMesh.ts";
import { endsOf, type Mesh, type MeshPart, vertexPlace } from "../mesh.ts";
import { partsOf } from "../parts.ts";
import { placesAlong } from "../sideChains.ts";
import { fluidComponents } from "../topology.ts";
import { boundaryEdgeFinder } from "./boundaryLoops.ts";
import { type Drive, drivesOf } from "./drives.ts";
import type { Guess } from "./firstGuess.ts";
import { partShapes, stretchesOf } from "./outline.ts";

const endPlaces = (mesh: Mesh, edge: number) => endsOf(mesh, edge).map((vertex) => vertexPlace(mesh, vertex));

const edgesOf = (mesh: Mesh, parts: number[]) =>
  parts.flatMap((part) => Array.from(partsOf(mesh)[part].sides, (side) => mesh.edges.ofCell[side]));

/** The velocity on each edge. */
function profilesOf(mesh: Mesh, stretch: number[], drive: Drive): VectorFunction[] {
  if (drive.kind === "stream") return stretch.map(() => (_x, _y, out) => out.set(drive.velocity));
  const sides = stretch.map((edge) => mesh.edges.sides[2 * edge]);
  return placesAlong(mesh, { sides, closed: drive.closed }).map((placeOf) => (x, y, out) => {
    const {
      s: share,
      inwards: [nx, ny],
    } = placeOf(x, y);
    if (drive.kind === "lid") return out.set([drive.sense * ny, -drive.sense * nx]);
    const s = drive.span[0] + (drive.span[1] - drive.span[0]) * share;
    out.set([4 * s * (1 - s) * nx, 4 * s * (1 - s) * ny]);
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

/** At degree 1, the velocity of a single edge is that of its ends, which its neighbours hold unless they slip. */
function requireFreeVertices(mesh: Mesh, imported: ImportedMesh, guesses: Guess[]): void {
  const shapes = partShapes(imported);
  for (const kind of ["inflow", "stream", "lid", "outflow"]) {
    for (const { parts } of stretchesOf(
      shapes,
      [...guesses.keys()].filter((part) => guesses[part].kind === kind),
    )) {
      const [edges, { previous, next }] = [edgesOf(mesh, parts), shapes[parts[0]]];
      if (edges.length > 1 || guesses[previous].kind === "slip" || guesses[next].kind === "slip") continue;
      throw new InputError(
        `The ${kind} "${imported.parts[parts[0]].name}" is a single edge, so at degree 1 ${kind === "lid" ? "it cannot move" : "no fluid can pass it"}. Refine the mesh there or use degree 2.`,
        endPlaces(mesh, edges[0]),
      );
    }
  }
}

function requireWayOut(mesh: Mesh, { parts }: ImportedMesh, drives: Drive[], guesses: Guess[]): void {
  if (drives.length === 0) throw new InputError("The flow has no inflow. Set a boundary part to inflow.");
  const pieces = fluidComponents(mesh).ofCell;
  const pieceAt = (part: number) => pieces[partsOf(mesh)[part].sides[0] >> 2];
  const drained = new Set(
    [...guesses.keys()].filter((part) => guesses[part].kind === "outflow").map(pieceAt),
  );
  for (const {
    kind,
    closed,
    parts: [first],
  } of drives) {
    // A stream all round leaves by itself.
    if (kind === "lid" || (kind === "stream" && closed) || drained.has(pieceAt(first))) continue;
    if (drained.size === 0) throw new InputError("The flow has no outflow. Set a boundary part to outflow.");
    const wall = parts.find(({ on }, part) => on === "thin wall" && pieceAt(part) === pieceAt(first));
    const edges = edgesOf(mesh, [first]);
    throw new InputError(
      `The fluid that enters at "${parts[first].name}" cannot leave: its piece of the mesh has no outflow. Give it one${wall ? `, or see whether the thin wall "${wall.name}" seals it` : ""}.`,
      endPlaces(mesh, edges[edges.length >> 1]).slice(0, 1),
    );
  }
}

/**
 * The condition on each part of `mesh`, which is `imported` in any units. Throws an InputError if nothing can
 * flow. `degree` is the velocity's.
 */
export function boundaryFlow(
  mesh: Mesh,
  imported: ImportedMesh,
  guesses: Guess[],
  degree: number,
): Conditions {
  const drives = drivesOf(imported, guesses);
  requireWayOut(mesh, imported, drives, guesses);
  if (degree === 1) requireFreeVertices(mesh, imported, guesses);
  const profiles = new Map<number, VectorFunction>();
  for (const drive of drives) {
    const edges = edgesOf(mesh, drive.parts);
    profilesOf(mesh, edges, drive).forEach((profile, k) => profiles.set(edges[k], profile));
  }
  const driven: Condition = {
    kind: "velocity",
    velocity: (x, y, out, edge) => profiles.get(edge)?.(x, y, out),
  };
  const conditions: Record<Guess["kind"], Condition> = {
    wall: WALL,
    slip: { kind: "slip" },
    outflow: DO_NOTHING,
    inflow: driven,
    stream: driven,
    lid: driven,
  };
  return new Map(imported.parts.map(({ name }, part) => [name, conditions[guesses[part].kind]]));
}
