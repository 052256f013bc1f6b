import { quote } from "../../settings/parse.ts";
import { InputError } from "../../solver/inputError.ts";
import { checkMesh } from "../../solver/mesh/imported/checkMesh.ts";
import type { RawMesh } from "../../solver/mesh/imported/draft.ts";
import { readingFile, shortName } from "../../solver/mesh/imported/limits.ts";
import type { ImportedMesh } from "../../solver/mesh/importedMesh.ts";
import { Contents, type SectionReaders } from "./contents.ts";
import { Cursor } from "./cursor.ts";
import { asUtf8, decodeText } from "../encoding.ts";
import { FORMAT_2 } from "./format2.ts";
import { FORMAT_4 } from "./format4.ts";

const CONVERT = "Save it in format 4.1 or 2.2: gmsh FILE -save -format msh41 -o new.msh";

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
    if (dimension === 1) names.set(Math.abs(tag), shortName(decodeText(line).trim().replace(/^"|"$/g, "")));
  }
}

function notGmsh(bytes: Uint8Array, name: string): InputError {
  const start = decodeText(bytes.subarray(0, 200)).trim();
  if (start === "") return new InputError("The file is empty.");
  if (start.startsWith("$NOD")) return new InputError(`Gmsh format 1 cannot be read. ${CONVERT}`);
  if (/\.geo$/i.test(name))
    return new InputError("This is a geometry, not yet a mesh. Mesh it with: gmsh -2 FILE");
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    return new InputError("The file is compressed. Unpack it first.");
  return new InputError(`This is not a Gmsh mesh: it starts with ${quote(start)}, not with $MeshFormat.`);
}

function parse(bytes: Uint8Array, name: string): RawMesh {
  const cursor = new Cursor(bytes);
  const contents = new Contents(cursor);
  let readers: SectionReaders | undefined;
  let last = "";
  let hasElements = false;
  for (let section = cursor.nextSection(); section; section = cursor.nextSection()) {
    const read = section === "PhysicalNames" ? readPhysicalNames : readers?.get(section);
    if (section === "MeshFormat") readers = readFormat(cursor);
    else if (read) read(cursor, contents);
    else if (readers || section === "Comments") cursor.skipSection();
    else break;
    if (read || section === "MeshFormat") cursor.endSection();
    hasElements ||= section === "Elements";
    last = section;
  }
  if (!readers) throw notGmsh(bytes, name);
  if (!hasElements) {
    throw new InputError(
      `The mesh is empty or the file is cut off: it ends after $${last}, with no $Elements.`,
    );
  }
  return contents.toRawMesh();
}

/** Reads and checks a Gmsh file of format 2.2 or 4.1. Throws an InputError that names the cause and the place. */
export function readGmsh(bytes: Uint8Array, name: string): ImportedMesh {
  return readingFile(name, bytes, () => checkMesh(parse(asUtf8(bytes), name), name));
}
