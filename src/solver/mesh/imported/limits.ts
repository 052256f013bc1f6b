import { formatCount } from "../../../notation/numbers.ts";
import { InputError } from "../../inputError.ts";
import { MAX_UNKNOWNS } from "../../sizeLimits.ts";
import { COMPONENTS } from "../../solution.ts";

export const MAX_VERTICES = Math.floor(MAX_UNKNOWNS / COMPONENTS);
/** Files hold more than the corners of their cells: mid-side nodes, lines, and cells listed twice. */
export const MAX_FILE_NODES = 2_000_000;
export const MAX_FILE_ELEMENTS = 2_000_000;
export const MAX_CELLS_AT_VERTEX = 1000;
export const MAX_FILE_MEGABYTES = 150;

export function requireAtMost(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map(formatCount);
  throw new InputError(`There are ${found} ${things}, and the limit is ${most}. Use a coarser mesh.`);
}

/** Call it before the file is read into memory. */
export function requireFileSize(name: string, bytes: number): void {
  if (bytes <= MAX_FILE_MEGABYTES * 1e6) return;
  throw new InputError(
    `${shortName(name)} has ${Math.ceil(bytes / 1e6)} MB, and the limit is ${MAX_FILE_MEGABYTES} MB. Use a coarser mesh.`,
  );
}

const LONGEST_NAME = 100;

/** A name from a file as one short line. */
export function shortName(name: string): string {
  const line = name
    .slice(0, 10 * LONGEST_NAME)
    .replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, " ")
    .trim();
  return line.length > LONGEST_NAME ? `${line.slice(0, LONGEST_NAME - 1).replace(/\p{Cs}$/u, "")}…` : line;
}

const MOST_LISTED = 12;

/** Names for a message: "a", "b" and 3 more. */
export function listNames(names: string[]): string {
  const shown = names.slice(0, MOST_LISTED).map((name) => `"${name}"`);
  const last = names.length > MOST_LISTED ? `${names.length - MOST_LISTED} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : (last ?? "");
}

/** Puts the file's name in front of what `read` objects to. */
export function readingFile<Value>(name: string, bytes: Uint8Array, read: () => Value): Value {
  requireFileSize(name, bytes.length);
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${shortName(name)}: ${error.message}`) : error;
  }
}
