/** FreeFem's .msh: three counts, then vertices, triangles and boundary edges, each with a label. */
import { quote } from "../../settings/parse.ts";
import type { RawMesh } from "../../solver/mesh/imported/draft.ts";
import { CORNERS, MeshBuilder, numberedGroups, THREE_DIMENSIONS } from "../meshBuilder.ts";
import { TextReader } from "../textReader.ts";

/** The format has no mark. A second line of four whole numbers from 0 or 1 on is that of a Triangle .ele file. */
export const looksLikeFreeFem = (start: string): boolean =>
  /^\s*\d+[ \t]+\d+[ \t]+\d+[ \t]*[\r\n]\s*[-+.\d]/.test(start) &&
  !/^\s*\d+[ \t]+[36][ \t]+[01]\s+[01]([ \t]+\d+){3,}\s/.test(start);

export function parseFreeFem(text: string): RawMesh {
  const reader = new TextReader(text, "#");
  const mesh = new MeshBuilder();
  const [vertices, triangles, edges] = ["vertices", "triangles", "edges"].map((things) =>
    reader.count(things),
  );
  mesh.expect(vertices, "nodes");
  mesh.expect(triangles + edges, "elements");

  reader.section = "the vertices";
  for (let tag = 1; tag <= vertices; tag++) {
    const words = reader.record(`vertex ${tag}`, 3, tag === 1 ? 1 : 0);
    if (words.length > 3)
      throw reader.error("The mesh is 3D: its vertices have three coordinates", THREE_DIMENSIONS);
    mesh.addNode(tag, [reader.real(words[0]), reader.real(words[1])]);
  }
  const regions = new Set<number>();
  for (const [thing, count, corners] of [
    ["triangle", triangles, CORNERS.triangle],
    ["edge", edges, CORNERS.line],
  ] as const) {
    reader.section = `the ${thing}s`;
    for (let tag = 1; tag <= count; tag++) {
      const numbers = reader.record(`${thing} ${tag}`, corners + 1, 0).map((word) => reader.integer(word));
      mesh.addElement(tag, numbers.slice(0, corners), numbers[corners]);
      if (thing === "triangle") regions.add(numbers[corners]);
    }
  }
  const more = reader.word();
  if (more) throw reader.error(`The file holds more than its first line says: ${quote(more)}`);
  return { ...mesh.toRawMesh(numberedGroups), regions: [...regions].map(String) };
}
