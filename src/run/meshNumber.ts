import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";

const numbers = new WeakMap<ImportedMesh, number>();
let count = 0;

/** Stands for an imported mesh in the key of a case. */
export function meshNumber(imported: ImportedMesh | undefined): number | undefined {
  if (imported && !numbers.has(imported)) numbers.set(imported, ++count);
  return imported && numbers.get(imported);
}
