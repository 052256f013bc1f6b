/** A mesh as a program hands it to the library. */
import { InputError } from "../solver/inputError.ts";
import { requireFileSize } from "../solver/mesh/imported/limits.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { meshFromLists } from "./project.ts";
import { readMesh } from "./readMesh.ts";

/** The contents of a mesh file, or lists whose cells and lines count the points from 0. */
export type MeshInput =
  | Uint8Array
  | ArrayBuffer
  | Blob
  | string
  | { points: number[][]; cells: number[][]; groups?: Record<string, number[][]> };

const UNNAMED = "mesh";

export async function readMeshInput(input: MeshInput): Promise<ImportedMesh> {
  if (typeof input === "string") {
    if (/^[^\r\n]+\.\w+$/.test(input))
      throw new InputError("mesh must hold a file's contents, not its name. Read the file first.");
    return readMesh(new TextEncoder().encode(input), UNNAMED);
  }
  if (input instanceof Blob) {
    const name = "name" in input ? String(input.name) : UNNAMED;
    requireFileSize(name, input.size);
    return readMesh(new Uint8Array(await input.arrayBuffer()), name);
  }
  if (ArrayBuffer.isView(input))
    return readMesh(new Uint8Array(input.buffer, input.byteOffset, input.byteLength), UNNAMED);
  if (input instanceof ArrayBuffer) return readMesh(new Uint8Array(input), UNNAMED);
  if (input?.points === undefined)
    throw new InputError("mesh must be a file's contents, as bytes or text, or { points, cells }.");
  return meshFromLists({ name: UNNAMED, ...input });
}
