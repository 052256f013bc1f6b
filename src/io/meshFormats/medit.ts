/** Medit's .mesh, which FreeFem, Mmg and Gmsh write too: keywords, each with a count and labelled records. */
import type { RawMesh } from "../../solver/mesh/imported/draft.ts";
import {
  CORNERS,
  CURVED_CELLS,
  MeshBuilder,
  numberedGroups,
  PERIODIC_SIDES,
  THREE_DIMENSIONS,
} from "../meshBuilder.ts";
import { parseReal, TextReader } from "../textReader.ts";

/** The corners and the nodes of an element. Corners come first. */
const ELEMENTS = new Map(
  Object.entries({
    edges: [CORNERS.line, 2],
    edgesp2: [CORNERS.line, 3],
    triangles: [CORNERS.triangle, 3],
    trianglesp2: [CORNERS.triangle, 6],
    quadrilaterals: [CORNERS.quadrilateral, 4],
    quadrangles: [CORNERS.quadrilateral, 4],
    quadrilateralsq2: [CORNERS.quadrilateral, 9],
    prisms: [CORNERS.prism, 6],
    pentahedra: [CORNERS.prism, 6],
    hexahedra: [CORNERS.hexahedron, 8],
  }),
);

export const looksLikeMedit = (start: string): boolean =>
  /^[ \t]*(MeshVersionFormatted\b|Dimension\s+[23]\s+Vertices\s+\d+\s+[-+.\d])/im.test(start) &&
  !start.includes("MFEM ");

export function parseMedit(text: string): RawMesh {
  const reader = new TextReader(text, "#");
  const mesh = new MeshBuilder();
  const regions = new Set<number>();
  let [dimension, vertices] = [0, 0];

  function readVertices(): void {
    if (dimension !== 2 && dimension !== 3) throw reader.error("Dimension must be given first, as 2 or 3");
    const count = reader.count("vertices");
    mesh.expect(count, "nodes");
    for (let k = 0; k < count; k++) {
      mesh.addNode(
        ++vertices,
        Array.from({ length: dimension }, () => reader.real()),
      );
      reader.integer();
    }
  }

  function readElements([corners, nodes]: number[]): void {
    const count = reader.count("elements");
    mesh.expect(count, "elements");
    if (count > 0 && nodes > corners) mesh.remarks.add(CURVED_CELLS);
    for (let tag = 1; tag <= count; tag++) {
      const numbers = Array.from({ length: nodes + 1 }, () => reader.integer());
      mesh.addElement(tag, numbers.slice(0, corners), numbers[nodes]);
      if (corners > CORNERS.line) regions.add(numbers[nodes]);
    }
  }

  let isSkipping = true;
  for (let word = reader.word(); word.toLowerCase() !== "end"; word = reader.word()) {
    if (word === "") {
      if (regions.size === 0) throw reader.cutOff();
      mesh.remarks.add("The file does not close with End, so it may be cut off.");
      break;
    }
    if (!Number.isNaN(parseReal(word))) {
      if (isSkipping) continue;
      throw reader.error("The section holds more than its header says");
    }
    const key = word.toLowerCase();
    const element = ELEMENTS.get(key);
    [reader.section, isSkipping] = [word.slice(0, 40), false];
    if (key === "dimension") dimension = reader.integer();
    else if (key === "vertices") readVertices();
    else if (element) readElements(element);
    else if (/^(tetrahedra|pyramids|prisms|hexahedra)/.test(key) && reader.integer() > 0)
      throw reader.error(`The mesh is 3D: it has ${reader.section}`, THREE_DIMENSIONS);
    else if (/^(triangles|quadrilaterals)[pq]\d$/.test(key))
      throw reader.error("Cells past order 2 cannot be read", "Save the mesh with order 1.");
    else isSkipping = true;
    if (key.startsWith("periodic")) mesh.remarks.add(PERIODIC_SIDES);
  }
  return { ...mesh.toRawMesh(numberedGroups), regions: mesh.isExtruded ? [] : [...regions].map(String) };
}
