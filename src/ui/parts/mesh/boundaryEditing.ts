/** Giving boundary parts their roles, by name or with a click. */
import { create } from "zustand";
import { parseSetting } from "../../../settings/schema.ts";
import { InputError } from "../../../solver/inputError.ts";
import {
  boundaryRoles,
  type Openings,
  openingsOf,
  type Role,
} from "../../../solver/mesh/imported/boundaryRoles.ts";
import type { ImportedMesh } from "../../../solver/mesh/importedMesh.ts";
import { notify } from "../../../store/notices.ts";
import { setSettings, useStore } from "../../../store/store.ts";

/** The role that a click gives. */
export const useBrush = create<{ role: Role }>(() => ({ role: "inflow" }));

/** Where the settings name parts that the mesh does not have, all are walls, so that the user can start afresh. */
export function currentRoles(mesh: ImportedMesh, openings: Openings): Role[] {
  try {
    return boundaryRoles(mesh, openings);
  } catch (error) {
    if (error instanceof InputError) return mesh.parts.map(() => "wall");
    throw error;
  }
}

export function setRole(mesh: ImportedMesh, parts: number[], role: Role): void {
  const roles = currentRoles(mesh, useStore.getState().settings);
  for (const part of parts) roles[part] = role;
  const { inflow, outflow } = openingsOf(mesh, roles);
  try {
    setSettings({ inflow: parseSetting("inflow", inflow), outflow: parseSetting("outflow", outflow) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify("warning", "That is too many parts to list. Put them into one physical group.");
  }
}
