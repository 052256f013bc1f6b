/** Giving boundary parts their roles, by name or with a click. */
import { create } from "zustand";
import { needsMesh } from "../../../scenes/scenes.ts";
import { parseSetting } from "../../../settings/schema.ts";
import { InputError } from "../../../solver/inputError.ts";
import {
  boundaryRoles,
  type Openings,
  openingsOf,
  type Role,
} from "../../../solver/mesh/imported/boundaryRoles.ts";
import { type ImportedMesh, scaledPoints } from "../../../solver/mesh/importedMesh.ts";
import { notify } from "../../../store/notices.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import type { PanePointer } from "../../pane/paneProps.ts";

const REACH_PIXELS = 14;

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

/** The part nearest to a point of the scaled mesh, if one is within reach. */
function partNear(
  mesh: ImportedMesh,
  { point: [x, y], pixel: [across, up] }: PanePointer,
): number | undefined {
  const points = scaledPoints(mesh);
  let nearest: number | undefined;
  let least = REACH_PIXELS;
  mesh.parts.forEach(({ path }, part) => {
    for (let k = 1; k < path.length; k++) {
      const [from, to] = [2 * path[k - 1], 2 * path[k]];
      const [px, py] = [(x - points[from]) / across, (y - points[from + 1]) / up];
      const [dx, dy] = [(points[to] - points[from]) / across, (points[to + 1] - points[from + 1]) / up];
      const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
      const distance = Math.hypot(px - t * dx, py - t * dy);
      if (distance < least) [nearest, least] = [part, distance];
    }
  });
  return nearest;
}

/** For `onPointer`: in a flow through an imported mesh, a tap gives the nearest part the chosen role. */
export function paintBoundary(pointer: PanePointer | undefined): void {
  const { imported, settings } = useStore.getState();
  if (pointer?.kind !== "tap" || !imported || !needsMesh(settings) || settings.problem !== "flow") return;
  const part = partNear(imported, pointer);
  if (part !== undefined) setRole(imported, [part], useBrush.getState().role);
}
