/** Collects what the sections of a file hold, in whatever order they come. */
import type { RawMesh } from "../../solver/mesh/imported/draft.ts";
import { listNames } from "../../solver/mesh/imported/limits.ts";
import { CORNERS, CURVED_CELLS, MeshBuilder, THREE_DIMENSIONS } from "../meshBuilder.ts";
import type { Cursor } from "./cursor.ts";
import { ELEMENT_TYPES, type ElementType, volumeName } from "./elementTypes.ts";

const perDimension = <Value>() => [0, 1, 2, 3].map(() => new Map<number, Value>());

export class Contents {
  readonly mesh = new MeshBuilder();
  /** Per dimension: the names of physical groups, by their tags. */
  readonly names = perDimension<string>();
  /** Per dimension: the physical tags of each entity. Format 2 lists no entities: there, each tag stands for one. */
  readonly groupsOfEntity = perDimension<number[]>();

  constructor(private readonly cursor: Cursor) {}

  /** Checks a section's header before anything is stored. */
  expect(count: number, things: "nodes" | "elements"): void {
    this.cursor.requireRoom(count, things === "nodes" ? 4 : 2, things);
    this.mesh.expect(count, things);
  }

  readCoordinates(tag: number): void {
    const { cursor } = this;
    const place = [cursor.real(), cursor.real(), cursor.real()];
    if (!place.every(Number.isFinite)) throw cursor.error(`A coordinate of node ${tag} is not finite`);
    if (!this.mesh.addNode(tag, place))
      throw cursor.error(`Node ${tag} is listed twice, at different places`);
  }

  elementType(type: number): ElementType {
    const known = ELEMENT_TYPES.get(type);
    if (known) return known;
    const volume = volumeName(type);
    if (volume) throw this.cursor.error(`The mesh is 3D: it has ${volume}`, THREE_DIMENSIONS);
    throw this.cursor.error(
      `Elements of type ${type} cannot be solved`,
      "Use triangles or quadrilaterals in 2D.",
    );
  }

  readElement(tag: number, { corners, nodes }: ElementType, entity: number, readNode: () => number): void {
    const list: number[] = [];
    for (let k = 0; k < corners; k++) list.push(readNode());
    for (let k = corners; k < nodes; k++) readNode();
    if (corners >= CORNERS.line) this.mesh.addElement(tag, list, entity);
    if (nodes > corners) this.mesh.remarks.add(CURVED_CELLS);
    this.cursor.endRecord("element", tag);
  }

  toRawMesh(): RawMesh {
    const { mesh, names, groupsOfEntity } = this;
    // A group without a name goes by its number.
    const groupsOf = (entity: number, dimension: number) =>
      groupsOfEntity[dimension].get(entity)?.map((tag) => names[dimension].get(tag) || String(tag)) ?? [];
    const allGroups = (dimension: number) => [
      ...new Set([...groupsOfEntity[dimension].keys()].flatMap((entity) => groupsOf(entity, dimension))),
    ];
    const points = allGroups(0);
    if (points.length > 0) mesh.remarks.add(`Physical points are left out: ${listNames(points)}.`);
    return { ...mesh.toRawMesh(groupsOf), regions: allGroups(mesh.isExtruded ? 3 : 2) };
  }
}

export type SectionReaders = Map<string, (cursor: Cursor, contents: Contents) => void>;
