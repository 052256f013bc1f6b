/** The channel's mesh around any obstacle, with all that the user should know about it. */
import { InputError, type Notice } from "../../solver/inputError.ts";
import type { Point } from "../../solver/point.ts";
import { endsOf, type LevelSet, type Mesh, type PatchGrid, vertexPlace } from "../../solver/mesh/mesh.ts";
import { patchMesh } from "../../solver/mesh/patchMesh.ts";
import { missedFeatures, sampleLevelSet, type Samples } from "./missedFeatures.ts";
import { withFiniteValues } from "./obstacle.ts";
import { fillPockets, markOutline, requirePassage, wettedEdges } from "./passages.ts";
import { spreadOut } from "./places.ts";

function samplesWhere({ values, placeOf }: Samples, test: (level: number) => boolean): Point[] {
  const places: Point[] = [];
  for (let at = 0; at < values.length; at++) if (test(values[at])) places.push(placeOf(at));
  return places;
}

/** The centres of the patches that the outline crosses on all four edges. */
function saddles(mesh: Mesh, { xs, ys }: PatchGrid): Point[] {
  const row = xs.length;
  const places: Point[] = [];
  for (let j = 1; j < ys.length; j += 2) {
    for (let centre = j * row + 1; centre < (j + 1) * row; centre += 2) {
      const { onCurve } = mesh;
      if (onCurve[centre - 1] && onCurve[centre + 1] && onCurve[centre - row] && onCurve[centre + row])
        places.push(vertexPlace(mesh, centre));
    }
  }
  return places;
}

function requireDefined(samples: Samples): void {
  const undefinedAt = samplesWhere(samples, Number.isNaN);
  if (undefinedAt.length === 0) return;
  const [x, y] = undefinedAt[undefinedAt.length >> 1].map((coordinate) => Number(coordinate.toFixed(2)));
  throw new InputError(
    `The formula has no finite value in part of the channel, such as at (${x}, ${y}). Look for 0/0, or a root, logarithm or fractional power of a negative number; abs(…) or max(…, 0) can keep it defined.`,
    spreadOut(undefinedAt),
  );
}

function requireSeen(mesh: Mesh, missed: Point[], origin: Point, isFormula: boolean): void {
  if (mesh.fluid.includes(0)) return;
  if (missed.length > 0) {
    throw new InputError(
      "The mesh cannot see the obstacle: it encloses no patch corner. Make it larger or H smaller.",
      spreadOut(missed),
    );
  }
  throw new InputError(
    `There is no obstacle in the channel (−1, 5) × (−1, 1). Move it in or make it larger.${isFormula ? " A formula must be negative, or its comparison must hold, somewhere in the channel." : ""}`,
    [origin],
  );
}

/** `origin` is where the obstacle was put. Throws an InputError if no flow can be computed. */
export function obstacleMesh(
  grid: PatchGrid,
  levelSet: LevelSet,
  origin: Point,
  isFormula = false,
): { mesh: Mesh; notices: Notice[] } {
  const samples = sampleLevelSet(grid, levelSet);
  requireDefined(samples);
  const mesh = patchMesh(grid, withFiniteValues(levelSet));
  const missed = missedFeatures(mesh, levelSet, samples);
  const crossed = saddles(mesh, grid);
  requireSeen(mesh, missed, origin, isFormula);
  markOutline(mesh);
  requirePassage(mesh, isFormula);
  const pockets = fillPockets(mesh);
  if (pockets.length > 0) markOutline(mesh);

  const { left, right, bottom, top } = wettedEdges(mesh);
  const contacts = (edges: number[]) =>
    edges
      .flatMap((edge) => endsOf(mesh, edge))
      .filter((vertex) => mesh.onCurve[vertex])
      .map((vertex) => vertexPlace(mesh, vertex));
  const findings: [Point[], string][] = [
    [
      missed,
      "A corner, gap or part of the shape is finer than the mesh, and the flow ignores it. Make H smaller or the shape larger.",
    ],
    [
      pockets,
      "Fluid that the inflow cannot reach is counted as part of the obstacle. To open a narrow gap, make H smaller.",
    ],
    [
      contacts(left).filter(([, y]) => y > grid.ys[0] && y < grid.ys[grid.ys.length - 1]),
      "The obstacle cuts off part of the inflow, where the velocity now jumps, so drag and lift do not converge. Move it to the right.",
    ],
    [
      contacts([...right, ...bottom, ...top]),
      "The obstacle touches the boundary. Drag and lift are those on the part that the fluid wets.",
    ],
    [
      crossed,
      "The outline crosses all four edges of a patch. The patch's centre decides which corners are joined, and angles may pass 144°. A smaller H resolves it.",
    ],
    [
      samplesWhere(samples, (level) => !Number.isFinite(level)),
      "The formula is infinite in places, where only its sign is used. Check that the obstacle is the one you meant.",
    ],
  ];
  const notices = findings
    .filter(([places]) => places.length > 0)
    .map(([places, message]) => ({ message, places: spreadOut(places) }));
  return { mesh, notices };
}
