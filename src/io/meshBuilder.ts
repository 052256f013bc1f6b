/** Collects the nodes, elements and named groups of a file, in whatever order and format they come. */
import { InputError } from "../solver/inputError.ts";
import type { RawMesh } from "../solver/mesh/imported/draft.ts";
import { MAX_FILE_ELEMENTS, MAX_FILE_NODES, requireAtMost } from "../solver/mesh/imported/limits.ts";
import { type Element, frontFace } from "./extrusion.ts";

/** The corners of each kind of element that can be read. */
export const CORNERS = { line: 2, triangle: 3, quadrilateral: 4, prism: 6, hexahedron: 8 };

export const THREE_DIMENSIONS = "Only 2D meshes, and those extruded by one layer, can be solved.";
export const PERIODIC_SIDES = "Periodicity is left out: periodic sides are ordinary boundary.";
export const CURVED_CELLS =
  "Cells of higher order are read by their corners, so curved edges become straight.";

export class MeshBuilder {
  readonly remarks = new Set<string>();
  /** The tags of nodes that the file ties to others. */
  readonly periodic = new Set<number>();
  isExtruded = false;
  private readonly nodeTags: number[] = [];
  private readonly coordinates: number[] = [];
  private readonly nodeOfTag = new Map<number, number>();
  private readonly elements: Element[] = [];
  private readonly claimed = { nodes: 0, elements: 0 };

  /** Checks a header before anything is stored. */
  expect(count: number, things: "nodes" | "elements"): void {
    this.claimed[things] += count;
    requireAtMost(this.claimed[things], things === "nodes" ? MAX_FILE_NODES : MAX_FILE_ELEMENTS, things);
  }

  /** False if the tag is already taken by a node at another place. */
  addNode(tag: number, place: number[]): boolean {
    const known = this.nodeOfTag.get(tag);
    if (known !== undefined)
      return place.every((value, axis) => value === this.coordinates[3 * known + axis]);
    this.nodeOfTag.set(tag, this.nodeTags.push(tag) - 1);
    this.coordinates.push(place[0], place[1], place[2] ?? 0);
    return true;
  }

  /** The count of corners, given as node tags, tells the kind. `label` stands for the element's groups. */
  addElement(tag: number, corners: number[], label = 0): void {
    this.elements.push({ tag, corners, label });
    this.isExtruded ||= corners.length >= CORNERS.prism;
  }

  private withNodeIndices({ tag, corners, label }: Element): Element {
    const nodes = corners.map((node) => {
      const index = this.nodeOfTag.get(node);
      if (index !== undefined || corners.length === CORNERS.line) return index ?? -1;
      throw new InputError(`Element ${tag} refers to node ${node}, which the file does not have.`);
    });
    return { tag, corners: nodes, label };
  }

  /** `groupsOf` gives the names for the label of a line (dimension 1) or of a face (2). */
  toRawMesh(groupsOf: (label: number, dimension: number) => string[]): RawMesh {
    const { nodeTags, coordinates, elements, remarks } = this;
    elements.forEach((element, at) => (elements[at] = this.withNodeIndices(element)));
    const ofKind = (...counts: number[]) => elements.filter(({ corners }) => counts.includes(corners.length));
    const [faces, volumes] = [ofKind(3, 4), ofKind(6, 8)];
    const front = this.isExtruded ? frontFace(coordinates, volumes, faces) : undefined;
    if (front)
      remarks.add(`The mesh is extruded by one layer along ${front.axis}, and its front face is used.`);

    const groups: RawMesh["groups"] = new Map();
    let count = 0;
    [ofKind(2), front?.lines ?? []].forEach((lines, k) => {
      for (const { corners, label } of lines) {
        for (const name of groupsOf(label, k + 1)) {
          requireAtMost(++count, MAX_FILE_ELEMENTS, "lines in named groups");
          if (!groups.get(name)?.push(...corners)) groups.set(name, [...corners]);
        }
      }
    });
    const cells = front?.cells ?? faces;
    return {
      nodeTags,
      coordinates,
      cellTags: cells.map(({ tag }) => tag),
      cells: cells.flatMap(({ corners: [a, b, c, d = -1] }) => [a, b, c, d]),
      groups,
      periodic: [...this.periodic].flatMap((tag) => this.nodeOfTag.get(tag) ?? []),
      remarks: [...remarks],
    };
  }
}

/** In FreeFem's and Medit's files, a group goes by its number, and 0 is none. */
export const numberedGroups = (label: number): string[] => (label === 0 ? [] : [String(label)]);
