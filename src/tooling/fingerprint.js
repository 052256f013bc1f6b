/** Tells whether something that was built is still that of its sources. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** @type {(path: string) => string[]} */
const filesAt = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesAt(join(path, name)))
    : [path];

/**
 * A hash of the names and contents of files and folders. Times play no part, as a checkout changes them.
 * @param {string[]} paths
 */
export function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesAt)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** @type {(file: string, mark: string) => boolean} */
export const carries = (file, mark) => existsSync(file) && readFileSync(file, "utf8").includes(mark);
