/** What a tap near the boundary does. */
import { isOwn } from "../../../scenes/own/withOwnProblem.ts";
import { needsMesh } from "../../../scenes/scenes.ts";
import type { Point } from "../../../solver/point.ts";
import { scaledPoints } from "../../../solver/mesh/importedMesh.ts";
import { type Mesh, vertexPlace } from "../../../solver/mesh/mesh.ts";
import { partsOf } from "../../../solver/mesh/parts.ts";
import { straightSide } from "../../../solver/mesh/sideChains.ts";
import { useStore } from "../../../store/store.ts";
import type { PanePointer } from "../../pane/paneProps.ts";
import { setRole, useBrush } from "./boundaryEditing.ts";
import { useOwnChoice } from "./own/ownChoice.ts";

const REACH_PIXELS = 14;

/** The part nearest to the pointer, if one is within reach. Of a thin wall's two sides it is the one that faces it. */
function partNear(
  parts: { from: Point; to: Point }[][],
  { point: [x, y], pixel: [across, up] }: PanePointer,
): number | undefined {
  let nearest: number | undefined;
  let least = REACH_PIXELS;
  parts.forEach((sides, part) => {
    for (const { from, to } of sides) {
      const [px, py] = [(x - from[0]) / across, (y - from[1]) / up];
      const [dx, dy] = [(to[0] - from[0]) / across, (to[1] - from[1]) / up];
      const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
      const distance = Math.hypot(px - t * dx, py - t * dy) + (dx * py < dy * px ? 0.01 : 0);
      if (distance < least) [nearest, least] = [part, distance];
    }
  });
  return nearest;
}

/** In a flow through an imported mesh, a tap gives the nearest part the chosen role. Returns whether one did. */
export function paintBoundary(pointer: PanePointer): boolean {
  const { imported, settings } = useStore.getState();
  if (!imported || !needsMesh(settings) || settings.problem !== "flow") return false;
  const scaled = { points: scaledPoints(imported) };
  const sides = imported.parts.map(({ path }) =>
    Array.from(path.subarray(1), (to, k) => ({
      from: vertexPlace(scaled, path[k]),
      to: vertexPlace(scaled, to),
    })),
  );
  const part = partNear(sides, pointer);
  if (part !== undefined) setRole(imported, [part], useBrush.getState().role);
  return part !== undefined;
}

/** In a problem of one's own, a tap opens the nearest part's condition, or closes the open one. Returns whether it was used. */
export function tapBoundary(pane: string, mesh: Mesh | undefined, pointer: PanePointer | undefined): boolean {
  // The probe stays away from an open condition.
  if (pointer?.kind !== "tap") return useOwnChoice.getState().clicked !== undefined;
  if (!mesh || !isOwn(useStore.getState().settings)) return paintBoundary(pointer);
  const parts = partsOf(mesh);
  const part = partNear(
    parts.map(({ sides }) => Array.from(sides, (side) => straightSide(mesh, side))),
    pointer,
  );
  const wasOpen = useOwnChoice.getState().clicked !== undefined;
  const clicked = part === undefined ? undefined : { name: parts[part].name, pane, point: pointer.point };
  useOwnChoice.setState({ clicked, pointedAt: undefined });
  return wasOpen || clicked !== undefined;
}
