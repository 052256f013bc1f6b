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
  private readonly nodeTags: number[] = [];
  private readonly coordinates: number[] = [];
  private readonly nodeOfTag = new Map<number, number>();
  private readonly lines: Element[] = [];
  private readonly volumes: Element[] = [];
  /** Faces are the bulk of a file, so their lists are flat. Each has four corners; NaN is the fourth of a triangle. */
  private readonly faces = { tags: [] as number[], labels: [] as number[], corners: [] as number[] };
  private readonly claimed = { nodes: 0, elements: 0 };

  get isExtruded(): boolean {
    return this.volumes.length > 0;
  }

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
    if (corners.length === CORNERS.line) this.lines.push({ tag, corners, label });
    else if (corners.length >= CORNERS.prism) this.volumes.push({ tag, corners, label });
    else {
      this.faces.tags.push(tag);
      this.faces.labels.push(label);
      this.faces.corners.push(corners[0], corners[1], corners[2], corners[3] ?? NaN);
    }
  }

  private indexOf(node: number, element: number): number {
    const index = Number.isNaN(node) ? -1 : this.nodeOfTag.get(node);
    if (index !== undefined) return index;
    throw new InputError(`Element ${element} refers to node ${node}, which the file does not have.`);
  }

  /** The cells, and the lines that side faces stand for. `corners` are those of the faces, as indices. */
  private flattened(corners: number[]): Pick<RawMesh, "cells" | "cellTags"> & { sides: Element[] } {
    const { tags, labels } = this.faces;
    if (!this.isExtruded) return { cells: corners, cellTags: tags, sides: [] };
    const { axis, cells, lines } = frontFace(
      this.coordinates,
      this.volumes.map((volume) => ({
        ...volume,
        corners: volume.corners.map((node) => this.indexOf(node, volume.tag)),
      })),
      tags.map((tag, k) => ({
        tag,
        label: labels[k],
        corners: corners.slice(4 * k, 4 * k + 4).filter((node) => node >= 0),
      })),
    );
    this.remarks.add(`The mesh is extruded by one layer along ${axis}, and its front face is used.`);
    return {
      cells: cells.flatMap(({ corners: [a, b, c, d = -1] }) => [a, b, c, d]),
      cellTags: cells.map(({ tag }) => tag),
      sides: lines,
    };
  }

  /** `groupsOf` gives the names for the label of a line (dimension 1) or of a face (2). */
  toRawMesh(groupsOf: (label: number, dimension: number) => string[]): RawMesh {
    const { nodeTags, coordinates, faces, remarks } = this;
    const { cells, cellTags, sides } = this.flattened(
      faces.corners.map((node, at) => this.indexOf(node, faces.tags[at >> 2])),
    );
    const lines = this.lines.map((line) => ({
      ...line,
      corners: line.corners.map((node) => this.nodeOfTag.get(node) ?? -1),
    }));
    const groups: RawMesh["groups"] = new Map();
    let count = 0;
    [lines, sides].forEach((list, k) => {
      for (const { corners, label } of list) {
        for (const name of groupsOf(label, k + 1)) {
          requireAtMost(++count, MAX_FILE_ELEMENTS, "lines in named groups");
          if (!groups.get(name)?.push(...corners)) groups.set(name, [...corners]);
        }
      }
    });
    return {
      nodeTags,
      coordinates,
      cellTags,
      cells,
      groups,
      periodic: [...this.periodic].flatMap((tag) => this.nodeOfTag.get(tag) ?? []),
      remarks: [...remarks],
    };
  }
}

/** In FreeFem's and Medit's files, a group goes by its number, and 0 is none. */
export const numberedGroups = (label: number): string[] => (label === 0 ? [] : [String(label)]);
