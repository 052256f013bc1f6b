import { checkMesh } from "../solver/mesh/imported/checkMesh.ts";
import type { RawMesh } from "../solver/mesh/imported/draft.ts";
import { readingFile } from "../solver/mesh/imported/limits.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { asUtf8, decodeText } from "./encoding.ts";
import { parseGmsh } from "./gmsh/parseGmsh.ts";
import { gunzip, isGzip } from "./gunzip.ts";
import { looksLikeFreeFem, parseFreeFem } from "./meshFormats/freeFem.ts";
import { looksLikeMedit, parseMedit } from "./meshFormats/medit.ts";
import { refuseBinaryFormat, unknownFormat } from "./meshFormats/otherFormats.ts";
import { looksLikeSu2, parseSu2 } from "./meshFormats/su2.ts";

/** This much of a file tells its format, with room for a licence in comments. */
const START = 1 << 14;

function parse(file: Uint8Array): RawMesh {
  refuseBinaryFormat(file);
  const bytes = asUtf8(file);
  const start = decodeText(bytes.subarray(0, START));
  if (!start.includes("$MeshFormat")) {
    if (looksLikeSu2(start)) return parseSu2(decodeText(bytes));
    if (looksLikeMedit(start)) return parseMedit(decodeText(bytes));
    if (looksLikeFreeFem(start)) return parseFreeFem(decodeText(bytes));
  }
  const raw = parseGmsh(bytes);
  if (raw) return raw;
  throw unknownFormat(start);
}

/** A file as it was before gzip, if that packed it. */
export const unpacked = (bytes: Uint8Array, name: string): Uint8Array =>
  readingFile(name, bytes, () => (isGzip(bytes) ? gunzip(bytes) : bytes));

/**
 * Reads and checks a Gmsh, SU2, FreeFem or Medit mesh, gzipped or not. The content tells which it is.
 * Throws an InputError that names the cause and the place.
 */
export function readMesh(file: Uint8Array, name: string): ImportedMesh {
  const bytes = unpacked(file, name);
  return readingFile(name, bytes, () => checkMesh(parse(bytes), name));
}
