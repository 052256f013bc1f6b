/** SU2's format: sections that start with KEY= and a count, in any order. Nodes are numbered from 0. */
import { quote } from "../../settings/parse.ts";
import type { RawMesh } from "../../solver/mesh/imported/draft.ts";
import { shortName } from "../../solver/mesh/imported/limits.ts";
import { CORNERS, MeshBuilder, PERIODIC_SIDES, THREE_DIMENSIONS } from "../meshBuilder.ts";
import { parseReal, TextReader } from "../textReader.ts";

/** By VTK's numbers. */
const TYPES = new Map([
  [3, CORNERS.line],
  [5, CORNERS.triangle],
  [9, CORNERS.quadrilateral],
  [12, CORNERS.hexahedron],
  [13, CORNERS.prism],
]);
const VOLUME_TYPES = new Map([
  [10, "tetrahedra"],
  [14, "pyramids"],
]);

export const looksLikeSu2 = (start: string): boolean => /^[ \t]*(NDIME|NZONE)\s*=/im.test(start);

class Su2Reader extends TextReader {
  private readonly mesh = new MeshBuilder();
  private readonly markers: string[] = [];
  private dimension = 2;

  private cornersOf(word: string): number {
    const type = this.integer(word);
    const [corners, volume] = [TYPES.get(type), VOLUME_TYPES.get(type)];
    if (corners) return corners;
    if (volume) throw this.error(`The mesh is 3D: it has ${volume}`, THREE_DIMENSIONS);
    throw this.error(`Elements of type ${type} cannot be solved`, "Use triangles or quadrilaterals in 2D.");
  }

  /** The label of a marker's elements is its position, from 1. */
  private readElements(value: string, label: number): void {
    const count = this.count("elements", value);
    this.mesh.expect(count, "elements");
    for (let tag = 0; tag < count; tag++) {
      const [type, ...nodes] = this.record(`element ${tag}`, (first) => 1 + this.cornersOf(first), 1);
      const corners = nodes.slice(0, this.cornersOf(type)).map((node) => this.integer(node));
      if (label > 0 && this.dimension === 2 && corners.length > CORNERS.line)
        throw this.error("A marker of a 2D mesh can hold only lines, which have type 3");
      this.mesh.addElement(tag, corners, label);
    }
  }

  private readPoints(value: string): void {
    const count = this.count("nodes", value);
    this.mesh.expect(count, "nodes");
    for (let tag = 0; tag < count; tag++) {
      const words = this.record(`node ${tag}`, this.dimension, 2);
      if (
        !this.mesh.addNode(
          tag,
          words.slice(0, this.dimension).map((word) => this.real(word)),
        )
      )
        throw this.error(`Node ${tag} is listed twice, at different places`);
    }
  }

  read(): RawMesh {
    const seen = new Set<string>();
    let [markerCount, markersRead, isSkipping] = [0, 0, false];
    for (let word = this.word(); word; word = this.word()) {
      const [key, rest] = [word.toUpperCase(), this.restOfLine()];
      if (!rest.startsWith("=")) {
        if (isSkipping) continue;
        if (!Number.isNaN(parseReal(word))) throw this.error("The section holds more than its header says");
        const found = this.error(`Expected a keyword such as NPOIN= but found ${quote(word)}`);
        throw this.word() ? found : this.cutOff();
      }
      const value = rest.slice(1).trim();
      const [first] = value.split(/\s/, 1);
      if (key === "NDIME" && seen.has(key)) {
        this.mesh.remarks.add("The file has several zones. All but the first are left out.");
        break;
      }
      seen.add(key);
      [this.section, isSkipping] = [shortName(key), false];
      if (key === "NDIME") this.dimension = this.integer(first);
      else if (key === "NELEM") this.readElements(first, 0);
      else if (key === "NPOIN") this.readPoints(first);
      else if (key === "NMARK") markerCount = this.integer(first);
      else if (key === "MARKER_TAG") this.markers.push(shortName(value.replace(/^["']|["']$/g, "")));
      else if (key === "MARKER_ELEMS" && this.markers.at(-1) === "SEND_RECEIVE") {
        // Old versions of SU2 list here the nodes that periodicity ties together.
        this.mesh.remarks.add(PERIODIC_SIDES);
        [markersRead, isSkipping] = [markersRead + 1, true];
      } else if (key === "MARKER_ELEMS") this.readElements(first, ++markersRead);
      else isSkipping = true;
      if (this.dimension !== 2 && this.dimension !== 3)
        throw this.error(`NDIME must be 2 or 3, not ${this.dimension}`);
      // Every file from SU2's old converters has one periodic transformation, the identity.
      if (key === "NPERIODIC" && Number(first) > 1) this.mesh.remarks.add(PERIODIC_SIDES);
    }
    if (!seen.has("NELEM") || !seen.has("NPOIN"))
      throw this.error(`The file is cut off: it has no ${seen.has("NELEM") ? "NPOIN" : "NELEM"}`);
    if (markersRead < markerCount)
      throw this.error(`The file is cut off: it has ${markersRead} of its ${markerCount} markers`);
    if (markersRead !== this.markers.length)
      throw this.error("Each marker needs one MARKER_TAG and one MARKER_ELEMS");
    if (!seen.has("NMARK"))
      this.mesh.remarks.add("The file has no NMARK, so it may be cut off. Its boundary has no names.");
    return this.mesh.toRawMesh((label) => (label > 0 ? [this.markers[label - 1]] : []));
  }
}

export const parseSu2 = (text: string): RawMesh => new Su2Reader(text, "%").read();
