/**
 * A thin wall is a slit of no width. Its vertices are there twice, but for its tips, so each side is ordinary
 * boundary with a pressure of its own:
 *
 *        2───3───4
 *      1           5
 *        6───7───8
 */
import type { Edges } from "../mesh.ts";
import { DisjointSets } from "./disjointSets.ts";
import { type Draft, nextCorner } from "./draft.ts";
import { listNames, MAX_VERTICES, requireAtMost } from "./limits.ts";
import { meaningOfName, namesInterface } from "./partNames.ts";

/** The edges of each group; −1 for a line that is no edge of the mesh. */
function edgesOfGroups({ groups, points }: Draft, { count, vertices }: Edges): Map<string, number[]> {
  const isNamed = new Uint8Array(points.length / 2);
  for (const lines of groups.values()) for (const vertex of lines) isNamed[vertex] = 1;
  const key = (a: number, b: number) => Math.min(a, b) * 2 ** 26 + Math.max(a, b);
  const edgeOf = new Map<number, number>();
  for (let edge = 0; edge < count; edge++) {
    const [a, b] = [vertices[2 * edge], vertices[2 * edge + 1]];
    if (isNamed[a] && isNamed[b]) edgeOf.set(key(a, b), edge);
  }
  const edgesOf = (lines: number[]) =>
    Array.from({ length: lines.length / 2 }, (_, k) => edgeOf.get(key(lines[2 * k], lines[2 * k + 1])) ?? -1);
  return new Map([...groups].map(([name, lines]) => [name, edgesOf(lines)]));
}

/** Joins the cells that share an edge, other than those that are cut. */
export function piecesOf({ cells }: Draft, { count, sides }: Edges, cut = new Set<number>()): DisjointSets {
  const pieces = new DisjointSets(cells.length / 4);
  for (let edge = 0; edge < count; edge++)
    if (sides[2 * edge + 1] >= 0 && !cut.has(edge))
      pieces.join(sides[2 * edge] >> 2, sides[2 * edge + 1] >> 2);
  return pieces;
}

/**
 * The inner curves that only mark where two regions meet. Unless its name tells, such a curve cuts the mesh in
 * two, and either has a mere number or runs from boundary to boundary, where a wall would stop all flow.
 */
function regionBorders(draft: Draft, edges: Edges, curves: Map<string, number[]>): Set<string> {
  const { count, sides, vertices } = edges;
  const pieces = piecesOf(draft, edges, new Set([...curves.values()].flat()));
  const separates = (edge: number) =>
    pieces.find(sides[2 * edge] >> 2) !== pieces.find(sides[2 * edge + 1] >> 2);
  const onBoundary = new Uint8Array(draft.points.length / 2);
  for (let edge = 0; edge < count; edge++) if (sides[2 * edge + 1] < 0) onBoundary[vertices[2 * edge]] = 1;
  const meetsBoundary = (edge: number) =>
    onBoundary[vertices[2 * edge]] + onBoundary[vertices[2 * edge + 1]] > 0;
  const isBorder = ([name, list]: [string, number[]]) =>
    meaningOfName(name) !== "wall" &&
    (namesInterface(name) || (list.every(separates) && (/^-?\d+$/.test(name) || list.some(meetsBoundary))));
  return new Set([...curves].filter(isBorder).map(([name]) => name));
}

/** Gives each fan of cells between two cuts its own copy of their vertex. */
function withCuts(draft: Draft, { count, sides, vertices }: Edges, cut: Set<number>): Draft {
  const { points, cells } = draft;
  const fans = new DisjointSets(cells.length);
  for (let edge = 0; edge < count; edge++) {
    const [first, second] = [sides[2 * edge], sides[2 * edge + 1]];
    if (second < 0 || cut.has(edge)) continue;
    fans.join(first, nextCorner(cells, second));
    fans.join(second, nextCorner(cells, first));
  }
  const onCut = new Set([...cut].flatMap((edge) => [vertices[2 * edge], vertices[2 * edge + 1]]));
  const originals = Array.from(draft.nodeTags.keys());
  const taken = new Set<number>();
  const vertexOfFan = new Map<number, number>();
  const split = cells.map((vertex, corner) => {
    if (!onCut.has(vertex)) return vertex;
    const copy =
      vertexOfFan.get(fans.find(corner)) ?? (taken.has(vertex) ? originals.push(vertex) - 1 : vertex);
    taken.add(vertex);
    vertexOfFan.set(fans.find(corner), copy);
    return copy;
  });
  requireAtMost(originals.length, MAX_VERTICES, "vertices");
  return {
    ...draft,
    cells: split,
    points: new Float64Array(2 * originals.length).map((_, at) => points[2 * originals[at >> 1] + (at % 2)]),
    nodeTags: originals.map((vertex) => draft.nodeTags[vertex]),
  };
}

/** Cuts the mesh open along named curves inside it, and remarks on the lines that it leaves out. */
export function cutAlongInnerCurves(draft: Draft, edges: Edges): Draft {
  const { sides } = edges;
  const groups = edgesOfGroups(draft, edges);
  const innerOf = (name: string) => groups.get(name)?.filter((edge) => sides[2 * edge + 1] >= 0) ?? [];
  const inner = [...groups.keys()].filter((name) => innerOf(name).length > 0);
  const passable =
    inner.length > 0
      ? regionBorders(draft, edges, new Map(inner.map((name) => [name, innerOf(name)])))
      : new Set<string>();
  const cut = new Set(inner.filter((name) => !passable.has(name)).flatMap(innerOf));
  const opened = cut.size > 0 ? withCuts(draft, edges, cut) : draft;

  const lineOf = (side: number) =>
    side >= 0 ? [opened.cells[side], opened.cells[nextCorner(opened.cells, side)]] : [];
  const linesOf = (edge: number) => [...lineOf(sides[2 * edge]), ...lineOf(sides[2 * edge + 1])];
  const staysShut = (edge: number) => linesOf(edge).join() === linesOf(edge).reverse().join();
  const findings: [string[], string][] = [
    [
      [...passable],
      "Inside the mesh, NAMES is left out, as a border between regions. Put the word wall in its name to make it a thin wall.",
    ],
    [
      inner.filter((name) => !passable.has(name) && innerOf(name).some(staysShut)),
      "Inside the mesh, a single edge of NAMES is left out. A thin wall needs two edges or more.",
    ],
    [
      [...groups].filter(([, list]) => list.includes(-1)).map(([name]) => name),
      "Lines of NAMES are left out, because they are not edges of any cell. In Gmsh, embed a curve with Curve{…} In Surface{…}.",
    ],
  ];
  const remarks = findings
    .filter(([names]) => names.length > 0)
    .map(([names, text]) => text.replace("NAMES", () => listNames(names)));
  return {
    ...opened,
    groups: new Map([...groups].map(([name, list]) => [name, list.flatMap(linesOf)])),
    remarks: [...draft.remarks, ...remarks],
  };
}
