/** Collects what the sections of a file hold, in whatever order they come. */
import { InputError } from "../../solver/inputError.ts";
import type { RawMesh } from "../../solver/mesh/imported/draft.ts";
import { MAX_FILE_ELEMENTS, MAX_FILE_NODES, requireAtMost } from "../../solver/mesh/imported/limits.ts";
import type { Cursor } from "./cursor.ts";
import { ELEMENT_TYPES, type ElementType, volumeName } from "./elementTypes.ts";

export class Contents {
  /** The names of physical curves, by their tags. */
  readonly names = new Map<number, string>();
  /** The physical tags of each curve. Format 2 has no list of curves: there, each physical tag stands for one. */
  readonly groupsOfCurve = new Map<number, number[]>();
  private readonly nodeTags: number[] = [];
  private readonly coordinates: number[] = [];
  private readonly nodeOfTag = new Map<number, number>();
  private readonly cellTags: number[] = [];
  /** Four node tags per cell; NaN is the fourth of a triangle. */
  private readonly corners: number[] = [];
  /** Three numbers per line: its curve and its two node tags. */
  private readonly lines: number[] = [];
  private readonly claimed = { nodes: 0, elements: 0 };

  constructor(private readonly cursor: Cursor) {}

  /** Checks a section's header before anything is stored. */
  expect(count: number, things: "nodes" | "elements"): void {
    this.cursor.requireRoom(count, things === "nodes" ? 4 : 2, things);
    this.claimed[things] += count;
    requireAtMost(this.claimed[things], things === "nodes" ? MAX_FILE_NODES : MAX_FILE_ELEMENTS, things);
  }

  readCoordinates(tag: number): void {
    const { cursor, coordinates } = this;
    const place = [cursor.real(), cursor.real(), cursor.real()];
    if (!place.every(Number.isFinite)) throw cursor.error(`A coordinate of node ${tag} is not finite`);
    const known = this.nodeOfTag.get(tag);
    if (known === undefined) {
      this.nodeOfTag.set(tag, this.nodeTags.push(tag) - 1);
      coordinates.push(place[0], place[1], place[2]);
    } else if (place.some((value, axis) => value !== coordinates[3 * known + axis])) {
      throw cursor.error(`Node ${tag} is listed twice, at different places`);
    }
  }

  elementType(type: number): ElementType {
    const known = ELEMENT_TYPES.get(type);
    if (known) return known;
    const volume = volumeName(type);
    if (volume) throw this.cursor.error(`The mesh is 3D: it has ${volume}`, "Only 2D meshes can be solved.");
    throw this.cursor.error(
      `Elements of type ${type} cannot be solved`,
      "Use triangles or quadrilaterals in 2D.",
    );
  }

  readElement(tag: number, { corners, nodes }: ElementType, curve: number, readNode: () => number): void {
    if (corners === 2) this.lines.push(curve);
    for (let k = 0; k < nodes; k++) {
      const node = readNode();
      if (k < corners && corners > 1) (corners === 2 ? this.lines : this.corners).push(node);
    }
    if (corners === 3) this.corners.push(NaN);
    if (corners >= 3) this.cellTags.push(tag);
    this.cursor.endRecord("element", tag);
  }

  /** A group without a name goes by its number. */
  private groups(): RawMesh["groups"] {
    const { lines } = this;
    const groups: RawMesh["groups"] = new Map();
    let count = 0;
    for (let at = 0; at < lines.length; at += 3) {
      const [from, to] = [this.nodeOfTag.get(lines[at + 1]), this.nodeOfTag.get(lines[at + 2])];
      if (from === undefined || to === undefined) continue;
      for (const tag of this.groupsOfCurve.get(lines[at]) ?? []) {
        requireAtMost(++count, MAX_FILE_ELEMENTS, "lines in physical groups");
        const name = this.names.get(tag) || String(tag);
        if (!groups.get(name)?.push(from, to)) groups.set(name, [from, to]);
      }
    }
    return groups;
  }

  toRawMesh(): RawMesh {
    const { nodeTags, coordinates, cellTags } = this;
    const cells = this.corners.map((tag, at) => {
      const node = Number.isNaN(tag) ? -1 : this.nodeOfTag.get(tag);
      if (node !== undefined) return node;
      throw new InputError(
        `Element ${cellTags[at >> 2]} refers to node ${tag}, which the file does not have.`,
      );
    });
    return { nodeTags, coordinates, cellTags, cells, groups: this.groups() };
  }
}

export type SectionReaders = Map<string, (cursor: Cursor, contents: Contents) => void>;
