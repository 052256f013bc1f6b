/** Between the settings `inflow` and `outflow`, which are lists of names, and the role of each boundary part. */
import { didYouMean } from "../../didYouMean.ts";
import { InputError } from "../../inputError.ts";
import type { BoundaryPart, ImportedMesh } from "../importedMesh.ts";
import { firstGuesses, type Guess } from "./firstGuess.ts";
import { listNames } from "./limits.ts";
import { NO_PARTS, partName } from "./partNames.ts";

export const OPENING_ROLES = ["inflow", "outflow"] as const;
/** The index is what `Mesh.opening` stores. */
export const ROLES = ["wall", ...OPENING_ROLES] as const;
export type Role = (typeof ROLES)[number];
export type Openings = Record<"inflow" | "outflow", string>;

/** The indices of the parts that each name stands for. Groups come first. */
export function partsByName(parts: Pick<BoundaryPart, "name" | "groups">[]): Map<string, number[]> {
  const byName = new Map<string, number[]>();
  parts.forEach(({ groups }, index) => {
    for (const group of groups) if (!byName.get(group)?.push(index)) byName.set(group, [index]);
  });
  parts.forEach(({ name }, index) => byName.set(name, [index]));
  return byName;
}

function namedParts(parts: BoundaryPart[], role: keyof Openings, list: string): number[] {
  const byName = partsByName(parts);
  const names = [...byName.keys()];
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), byName.get(name)]));
  const find = (word: string) => byName.get(word) ?? byLowerCase.get(word.toLowerCase());
  const words = find(partName(list)) ? [list] : list.split(",");
  return [...new Set(words.map(partName))].flatMap((word) => {
    const found = find(word) ?? (word === "" || word.toLowerCase() === NO_PARTS ? [] : undefined);
    if (found) return found;
    throw new InputError(
      `${role} names "${word}", but the mesh has no such boundary part. It has ${listNames(names)}.${didYouMean(word, names)}`,
    );
  });
}

/** What the lists say, and a guess for all that they leave open. Throws an InputError for a name that the mesh does not have. */
export function guessesFor(mesh: ImportedMesh, openings: Openings): Guess[] {
  const [inflow, outflow] = OPENING_ROLES.map((role) =>
    openings[role] === "" ? undefined : namedParts(mesh.parts, role, openings[role]),
  );
  const leaving = new Set(outflow);
  const both = inflow?.find((part) => leaving.has(part));
  if (both !== undefined)
    throw new InputError(`The boundary part "${mesh.parts[both].name}" cannot be both inflow and outflow.`);
  return firstGuesses(mesh, { inflow, outflow });
}

/** A stream counts as inflow, and a slip wall or a lid as a wall. */
export const roleOf = ({ kind }: Guess): Role =>
  kind === "stream" ? "inflow" : kind === "slip" || kind === "lid" ? "wall" : kind;

export const boundaryRoles = (mesh: ImportedMesh, openings: Openings): Role[] =>
  guessesFor(mesh, openings).map(roleOf);

/** Few names for the parts that pass a test, with a group's name wherever it serves. */
export function namesOfParts(
  { parts }: { parts: Pick<BoundaryPart, "name" | "groups">[] },
  test: (part: number) => boolean,
): string[] {
  const listed = new Set<number>();
  const names: string[] = [];
  for (const [name, members] of partsByName(parts)) {
    if (!members.every(test) || members.every((part) => listed.has(part))) continue;
    names.push(name);
    for (const part of members) listed.add(part);
  }
  return names;
}

/** Lists that `boundaryRoles` reads back. */
export function openingsOf(mesh: ImportedMesh, roles: Role[]): Openings {
  const list = (role: Role) => namesOfParts(mesh, (part) => roles[part] === role).join(",") || NO_PARTS;
  return { inflow: list("inflow"), outflow: list("outflow") };
}
