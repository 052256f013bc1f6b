/** Splits the boundary into parts that can be named and clicked. */
import { type BoundaryPart, scaledPoints } from "../importedMesh.ts";
import type { Edges } from "../mesh.ts";
import { boundaryEdgeFinder, boundaryLoops, cutLoop } from "./boundaryLoops.ts";
import type { Draft } from "./draft.ts";
import { NO_PARTS, partName } from "./partNames.ts";

/** In radians. A turn between the two is a corner if it stands out, and else belongs to a coarse curve. */
const GENTLE_TURN = Math.PI / 9;
const SHARP_TURN = (7 * Math.PI) / 18;

type UnnamedPart = Omit<BoundaryPart, "name">;

/** Hands out names that differ from each other, by adding -1, -2, … where needed. */
class Names {
  private readonly taken = new Set([NO_PARTS]);
  private readonly lastNumber = new Map<string, number>();

  claim(stem: string, numbered = false): string {
    let name = stem;
    while (this.taken.has(name) || (numbered && name === stem)) {
      const number = (this.lastNumber.get(stem) ?? 0) + 1;
      this.lastNumber.set(stem, number);
      name = `${stem}-${number}`;
    }
    this.taken.add(name);
    return name;
  }
}

function groupsOfEdges({ groups }: Draft, edges: Edges, names: Names): Map<number, string[]> {
  const find = boundaryEdgeFinder(edges);
  const groupsOf = new Map<number, string[]>();
  for (const [given, lines] of groups) {
    let name: string | undefined;
    for (let at = 0; at < lines.length; at += 2) {
      const edge = find(lines[at], lines[at + 1]) ?? find(lines[at + 1], lines[at]);
      if (edge === undefined) continue;
      name ??= names.claim(partName(given) || "group");
      const list = groupsOf.get(edge) ?? [];
      if (list.at(-1) !== name) list.push(name);
      groupsOf.set(edge, list);
    }
  }
  return groupsOf;
}

function splitLoop(
  { points }: Draft,
  { vertices }: Edges,
  loop: number[],
  groupsOf: Map<number, string[]>,
  thin: Set<number>,
): UnnamedPart[] {
  const [xs, ys] = [0, 1].map((axis) => loop.map((edge) => points[2 * vertices[2 * edge] + axis]));
  const cyclic = <Value>(list: Value[], at: number) => list[(at + list.length) % list.length];
  const headings = loop.map((_, at) => Math.atan2(cyclic(ys, at + 1) - ys[at], cyclic(xs, at + 1) - xs[at]));
  const turns = headings.map((heading, at) => {
    const turn = ((heading - cyclic(headings, at - 1) + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
    // With the mesh on the left, the way round the tip of a thin wall is clockwise.
    return Math.abs(turn) > Math.PI - 1e-3 && thin.has(loop[at]) ? -Math.PI : turn;
  });
  const inHole = turns.reduce((sum, turn) => sum + turn) < 0;
  const labels = loop.map((edge) => [thin.has(edge), groupsOf.get(edge)].join());
  const startsPart = turns.map(Math.abs).map((turn, at, all) => {
    const standsOut = turn > GENTLE_TURN && turn > 3 * Math.min(cyclic(all, at - 1), cyclic(all, at + 1));
    return turn > SHARP_TURN || standsOut || labels[at] !== cyclic(labels, at - 1);
  });
  // A smooth outline is cut into quarters, so that a flow can enter and leave.
  if (!inHole && !thin.has(loop[0]) && startsPart.filter(Boolean).length < 2) {
    for (const [alongX, alongY] of [
      [1, 1],
      [1, -1],
      [-1, 1],
      [-1, -1],
    ]) {
      const reach = (at: number) => alongX * (xs[at] - xs[0]) + alongY * (ys[at] - ys[0]);
      startsPart[loop.reduce((best, _, at) => (reach(at) > reach(best) ? at : best), 0)] = true;
    }
  }
  return cutLoop(loop, startsPart).map((run) => ({
    groups: groupsOf.get(run[0])?.toSorted() ?? [],
    path: Int32Array.from([vertices[2 * run[0]], ...run.map((edge) => vertices[2 * edge + 1])]),
    on: thin.has(run[0]) ? "thin wall" : inHole ? "hole" : "outline",
  }));
}

/** The direction in which a part faces, seen from the mesh. */
function sideOf({ points }: Draft, { path }: UnnamedPart): string {
  const [dx, dy] = [0, 1].map(
    (axis) => points[2 * path[path.length - 1] + axis] - points[2 * path[0] + axis],
  );
  if (Math.abs(dy) > Math.abs(dx)) return dy > 0 ? "right" : "left";
  return dx > 0 ? "bottom" : "top";
}

function tally(words: string[]): (word: string) => number {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return (word) => counts.get(word) ?? 0;
}

/** A part is called after its smallest group, or else after where it lies. Numbers rise from left to right. */
export function boundaryParts(draft: Draft, edges: Edges, thin: Set<number>): BoundaryPart[] {
  const names = new Names();
  const groupsOf = groupsOfEdges(draft, edges, names);
  // Rounded, so that noise in the coordinates does not decide the order.
  const scaled = scaledPoints(draft);
  const start = ({ path }: UnnamedPart, axis: number) => Math.round(1e6 * scaled[2 * path[0] + axis]);
  const parts = boundaryLoops({ cells: draft.cells, edges })
    .flatMap((loop) => splitLoop(draft, edges, loop, groupsOf, thin))
    .sort((a, b) => start(a, 0) - start(b, 0) || start(a, 1) - start(b, 1));
  const partsIn = tally(parts.flatMap(({ groups }) => groups));
  const stems = parts.map(
    (part) =>
      part.groups.toSorted((a, b) => partsIn(a) - partsIn(b)).at(0) ??
      { outline: sideOf(draft, part), hole: "hole", "thin wall": "slit" }[part.on],
  );
  const uses = tally(stems);
  return parts.map(({ groups, path, on }, index) => {
    const stem = stems[index];
    const isWholeGroup = groups.length > 0 && partsIn(stem) === 1;
    return { name: isWholeGroup ? stem : names.claim(stem, uses(stem) > 1), groups, path, on };
  });
}
