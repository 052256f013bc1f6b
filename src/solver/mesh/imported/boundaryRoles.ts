/** Between the settings `inflow` and `outflow`, which are lists of names, and the role of each boundary part. */
import { InputError } from "../../inputError.ts";
import { type BoundaryPart, type ImportedMesh, scaledPoints } from "../importedMesh.ts";
import { NO_PARTS, partName } from "./partNames.ts";

export const OPENING_ROLES = ["inflow", "outflow"] as const;
/** The index is what `Mesh.opening` stores. */
export const ROLES = ["wall", ...OPENING_ROLES] as const;
export type Role = (typeof ROLES)[number];
export type Openings = Record<"inflow" | "outflow", string>;

const TELLING_NAMES = {
  inflow: /(^|[^a-z])(in|inlet|inflow|entry|entrance)([^a-z]|$)/i,
  outflow: /(^|[^a-z])(out|outlet|outflow|exit)([^a-z]|$)/i,
};
const MOST_LISTED = 12;

/** The indices of the parts that each name stands for. Groups come first. */
export function partsByName(parts: BoundaryPart[]): Map<string, number[]> {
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
    const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
    throw new InputError(
      `${role} names "${word}", but the mesh has no such boundary part. It has ${names.slice(0, MOST_LISTED).join(", ")}${more}.`,
    );
  });
}

/** Among the walls: those whose names tell, or else those furthest left for inflow and right for outflow. */
function defaultParts(mesh: ImportedMesh, roles: Role[], role: keyof Openings): number[] {
  const { parts } = mesh;
  const tells = (index: number, as: keyof Openings) =>
    parts[index].groups.some((group) => TELLING_NAMES[as].test(group));
  const walls = [...parts.keys()].filter((index) => roles[index] === "wall");
  const telling = walls.filter((index) => tells(index, role));
  if (telling.length > 0) return telling;
  const points = scaledPoints(mesh);
  const sign = role === "inflow" ? -1 : 1;
  const reach = parts.map(
    ({ path }) => (sign * path.reduce((sum, vertex) => sum + points[2 * vertex], 0)) / path.length,
  );
  const candidates = walls.filter((index) => !tells(index, "outflow"));
  const furthest = candidates.reduce((most, index) => Math.max(most, reach[index]), -Infinity);
  return candidates.filter((index) => reach[index] > furthest - 1e-6);
}

/** The role of each part. Throws an InputError for a name that the mesh does not have. */
export function boundaryRoles(mesh: ImportedMesh, openings: Openings): Role[] {
  const roles = mesh.parts.map((): Role => "wall");
  for (const role of OPENING_ROLES) {
    for (const index of namedParts(mesh.parts, role, openings[role])) {
      if (roles[index] !== "wall" && roles[index] !== role) {
        throw new InputError(
          `The boundary part "${mesh.parts[index].name}" cannot be both inflow and outflow.`,
        );
      }
      roles[index] = role;
    }
  }
  for (const role of OPENING_ROLES) {
    if (openings[role] === "") for (const index of defaultParts(mesh, roles, role)) roles[index] = role;
  }
  return roles;
}

/** Lists that `boundaryRoles` reads back, with a group's name wherever it serves. */
export function openingsOf({ parts }: ImportedMesh, roles: Role[]): Openings {
  function list(role: Role): string {
    const listed = new Set<number>();
    const names: string[] = [];
    for (const [name, members] of partsByName(parts)) {
      if (members.some((index) => roles[index] !== role) || members.every((index) => listed.has(index)))
        continue;
      names.push(name);
      for (const index of members) listed.add(index);
    }
    return names.join(",") || NO_PARTS;
  }
  return { inflow: list("inflow"), outflow: list("outflow") };
}
