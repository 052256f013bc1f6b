import { InputError } from "../../solver/inputError.ts";
import type { RawMesh } from "../../solver/mesh/imported/draft.ts";
import { shortName } from "../../solver/mesh/imported/limits.ts";
import { decodeText } from "../encoding.ts";
import { Contents, type SectionReaders } from "./contents.ts";
import { Cursor } from "./cursor.ts";
import { FORMAT_2 } from "./format2.ts";
import { FORMAT_4 } from "./format4.ts";

const CONVERT = "Convert it with: gmsh FILE -save -format msh41 -o new.msh";

function readFormat(cursor: Cursor): SectionReaders {
  cursor.binary = undefined;
  const [version, fileType, sizeBytes] = [cursor.real(), cursor.integer(), cursor.integer()];
  const readers = version === 4.1 ? FORMAT_4 : Math.floor(version) === 2 ? FORMAT_2 : undefined;
  if (!readers) throw cursor.error(`Gmsh format ${version.toFixed(1)} cannot be read`, CONVERT);
  if (fileType === 0) return readers;
  if (fileType !== 1) throw cursor.error(`The file type must be 0 for text or 1 for binary, not ${fileType}`);
  if (sizeBytes !== 8 && !(sizeBytes === 4 && readers === FORMAT_4)) {
    throw cursor.error(`Binary numbers of ${sizeBytes} bytes cannot be read`, "Save the mesh as ASCII.");
  }
  cursor.restOfLine();
  cursor.binary = { littleEndian: true, sizeBytes };
  const one = cursor.integer();
  if (one !== 1 && one !== 1 << 24) throw cursor.error("The header says binary, but no binary data follow");
  cursor.binary.littleEndian = one === 1;
  return readers;
}

/** This section is text even in a binary file. */
function readPhysicalNames(cursor: Cursor, { names }: Contents): void {
  for (let left = cursor.asCount(cursor.textInteger()); left > 0; left--) {
    const [dimension, tag] = [cursor.textInteger(), cursor.textInteger()];
    const line = cursor.restOfLine();
    names[dimension]?.set(Math.abs(tag), shortName(decodeText(line).trim().replace(/^"|"$/g, "")));
  }
}

/** Reads a Gmsh file of format 2.2 or 4.1. Gives nothing if the file is not one of Gmsh's. */
export function parseGmsh(bytes: Uint8Array): RawMesh | undefined {
  const cursor = new Cursor(bytes);
  const contents = new Contents(cursor);
  let readers: SectionReaders | undefined;
  let last = "";
  let hasElements = false;
  for (let section = cursor.nextSection(); section; section = cursor.nextSection()) {
    const read = section === "PhysicalNames" ? readPhysicalNames : readers?.get(section);
    if (section === "MeshFormat") readers = readFormat(cursor);
    else if (read && section === "Periodic") cursor.skimSection(() => read(cursor, contents));
    else if (read) read(cursor, contents);
    else if (readers || section === "Comments") cursor.skipSection();
    else break;
    if ((read && section !== "Periodic") || section === "MeshFormat") cursor.endSection();
    hasElements ||= section === "Elements";
    last = section;
  }
  if (!readers) return undefined;
  if (!hasElements) {
    throw new InputError(
      `The mesh is empty or the file is cut off: it ends after $${last}, with no $Elements.`,
    );
  }
  const raw = contents.toRawMesh();
  if (raw.cells.length > 0) return raw;
  const advice =
    raw.groups.size > 0
      ? "Gmsh saves only what is in physical groups, so add a Physical Surface, and mesh in 2D"
      : "Mesh it in 2D, and if it has physical groups, give it a Physical Surface too";
  throw new InputError(`The mesh is empty: it has no triangles or quadrilaterals. ${advice}.`);
}
