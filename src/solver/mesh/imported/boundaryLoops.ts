import { cornerCount, type Edges, type Mesh } from "../mesh.ts";

/** Turns about the end of a boundary edge, from cell to cell, so that parts that touch in a point stay apart. */
function nextBoundaryEdge(cells: Int32Array, { sides, ofCell }: Edges, edge: number): number {
  let side = sides[2 * edge];
  for (;;) {
    const following = (side & ~3) + (((side & 3) + 1) % cornerCount({ cells }, side >> 2));
    const next = ofCell[following];
    if (sides[2 * next + 1] < 0) return next;
    side = sides[2 * next] === following ? sides[2 * next + 1] : sides[2 * next];
  }
}

/** The edges of each closed curve of the boundary in order, with the mesh on the left. */
export function boundaryLoops({ cells, edges }: Pick<Mesh, "cells" | "edges">): number[][] {
  const seen = new Uint8Array(edges.count);
  const loops: number[][] = [];
  for (let start = 0; start < edges.count; start++) {
    if (seen[start] || edges.sides[2 * start + 1] >= 0) continue;
    const loop: number[] = [];
    for (let edge = start; !seen[edge]; edge = nextBoundaryEdge(cells, edges, edge)) {
      seen[edge] = 1;
      loop.push(edge);
    }
    loops.push(loop);
  }
  return loops;
}

/** Cuts a loop before each position that `startsRun` marks. A loop with no mark stays whole. */
export function cutLoop(loop: number[], startsRun: boolean[]): number[][] {
  const first = Math.max(0, startsRun.indexOf(true));
  const runs: number[][] = [];
  for (let step = 0; step < loop.length; step++) {
    const at = (first + step) % loop.length;
    if (step === 0 || startsRun[at]) runs.push([]);
    runs[runs.length - 1].push(loop[at]);
  }
  return runs;
}

/** Finds the boundary edge from one vertex to another. */
export function boundaryEdgeFinder({
  count,
  vertices,
  sides,
}: Edges): (from: number, to: number) => number | undefined {
  const key = (from: number, to: number) => from * 2 ** 26 + to;
  const edgeOf = new Map<number, number>();
  for (let edge = 0; edge < count; edge++) {
    if (sides[2 * edge + 1] < 0) edgeOf.set(key(vertices[2 * edge], vertices[2 * edge + 1]), edge);
  }
  return (from, to) => edgeOf.get(key(from, to));
}
