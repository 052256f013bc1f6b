import { accessSync, closeSync, constants, openSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Project } from "../io/project.ts";
import { readProjectOrMesh } from "../io/projectOrMesh.ts";
import { InputError } from "../solver/inputError.ts";
import { requireFileSize } from "../solver/mesh/imported/limits.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

function explained<Value>(verb: string, path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError(`Cannot ${verb} ${JSON.stringify(path)}: ${CAUSES[code] ?? code}.`);
  }
}

export function readInputFile(path: string): Partial<Project> {
  const name = basename(path);
  requireFileSize(
    name,
    explained("read", path, () => statSync(path).size),
  );
  return readProjectOrMesh({ bytes: explained("read", path, () => readFileSync(path)), name });
}

/** Fails before a long solve rather than after it. */
export function requireWritable(path: string): void {
  explained("write", path, () => accessSync(dirname(path), constants.W_OK));
}

export function writeText(path: string, chunks: string[]): void {
  explained("write", path, () => {
    const file = openSync(path, "w");
    for (const chunk of chunks) writeFileSync(file, chunk);
    closeSync(file);
  });
}
