/** Setting up a problem of one's own, part by part. */
import { clausesOfParts } from "../../../../scenes/own/conditions.ts";
import { boundaryInUse } from "../../../../scenes/own/withOwnProblem.ts";
import { needsMesh, SCENES } from "../../../../scenes/scenes.ts";
import {
  boundaryOfParts,
  conditionText,
  parseBoundary,
  parseCondition,
} from "../../../../settings/boundary.ts";
import { parseSetting } from "../../../../settings/schema.ts";
import { InputError } from "../../../../solver/inputError.ts";
import { partsByName } from "../../../../solver/mesh/imported/boundaryRoles.ts";
import type { MeshPart } from "../../../../solver/mesh/mesh.ts";
import { OBSTACLE } from "../../../../solver/mesh/parts.ts";
import { WALLS } from "../../../../solver/mesh/walls.ts";
import { type AppState, setSettings, useStore } from "../../../../store/store.ts";

type Named = Pick<MeshPart, "name" | "groups">;
type State = Pick<AppState, "settings" | "imported">;

export interface Boundary {
  parts: Named[];
  /** Per part, its condition as typed; nothing where the exact solution gives the velocity. */
  texts: (string | undefined)[];
}

function namedParts({ settings, imported }: State): Named[] {
  if (needsMesh(settings)) return imported?.parts ?? [];
  return [...WALLS, ...(SCENES[settings.scene].outline ? [OBSTACLE] : [])].map((name) => ({
    name,
    groups: [],
  }));
}

/** Clauses for parts that the mesh does not have are left out, so that the user can start afresh. */
export function boundaryOf(state: State): Boundary {
  const { settings, imported } = state;
  const parts = namedParts(state);
  const orNone = <Item>(list: () => Item[]): Item[] => {
    try {
      return list();
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  };
  const clauses = orNone(() =>
    parseBoundary(boundaryInUse(SCENES[settings.scene], settings, imported).boundary),
  );
  const known = new Set([...partsByName(parts).keys()].map((name) => name.toLowerCase()));
  const ofParts = clausesOfParts(
    parts,
    clauses.filter(({ name }) => known.has(name.normalize().toLowerCase())),
  );
  const otherwise = settings.exact ? undefined : "wall";
  return { parts, texts: ofParts.map((clause) => (clause ? conditionText(clause.condition) : otherwise)) };
}

/** Throws an InputError for a condition that cannot be read. */
export function setCondition(name: string, typed: string | undefined): void {
  const { parts, texts } = boundaryOf(useStore.getState());
  // A semicolon parts the clauses, so inside one it must become the comma that it stands for.
  const text = typed?.replace(/;\s*$/, "").replaceAll(";", ",");
  const condition = text === undefined ? undefined : conditionText(parseCondition(text, name));
  for (const part of partsByName(parts).get(name) ?? []) texts[part] = condition;
  setSettings({ boundary: parseSetting("boundary", boundaryOfParts(parts, texts)) || undefined });
}

/** The first exact solution takes over every velocity and wall. Without one, the parts that it held become walls. */
export function setExact(typed: string): void {
  const state = useStore.getState();
  const exact = parseSetting("exact", typed);
  const { parts, texts } = boundaryOf(state);
  const isNew = exact !== "" && state.settings.exact === "";
  const kept = texts.map((text) =>
    isNew && !text?.startsWith("pressure") ? undefined : exact ? text : (text ?? "wall"),
  );
  const boundary = boundaryOfParts(parts, kept) || undefined;
  setSettings({ problem: "own", exact: exact || undefined, boundary, inflow: undefined, outflow: undefined });
}

/** The first guesses hold only while nothing is typed, so they are written out before a force is. */
export function setForce(typed: string): void {
  const force = parseSetting("force", typed) || undefined;
  const { parts, texts } = boundaryOf(useStore.getState());
  setSettings({ problem: "own", force, boundary: boundaryOfParts(parts, texts) || undefined });
}
