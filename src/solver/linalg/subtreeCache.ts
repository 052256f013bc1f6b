import type { FrontTree } from "./frontTree.ts";

/** How a node's matrix row compares with the last factorisation's, and likewise the worst row of a subtree. */
const SAME = 0;
const CHANGING = 2;

/** The front's factor and its parent's are up to date. */
const SKIP = 0;
/** Its factor is up to date, and its parent needs its kept Schur complement. */
export const REPLAY = 1;
export const ELIMINATE = 2;
/** It has stopped changing, so its Schur complement is worth keeping. */
export const ELIMINATE_AND_KEEP = 3;

/** Decides which fronts need work. When a curve moves, the subtrees away from it do not. */
export class SubtreeCache {
  private readonly actions: Uint8Array;
  private readonly states: Uint8Array;
  private readonly isKept: Uint8Array;

  /** `keptAt` holds, per front, where its Schur complement can be kept, or 0. */
  constructor(
    private readonly tree: FrontTree,
    private readonly blockSize: number,
    private readonly keptAt: Uint32Array,
  ) {
    this.actions = new Uint8Array(tree.count).fill(ELIMINATE);
    this.states = new Uint8Array(tree.count);
    this.isKept = new Uint8Array(tree.count);
  }

  /** `nodeStates` comes from assemblyScript/changes.ts. */
  plan(nodeStates: Uint8Array): void {
    const { actions, states, isKept, keptAt, blockSize } = this;
    const { count, parent, pivots, boundary, rows } = this.tree;
    states.fill(SAME);
    for (let f = 0, first = 0; f < count; first += pivots[f] + boundary[f], f++) {
      for (let row = first; row < first + pivots[f] && states[f] !== CHANGING; row++) {
        states[f] = Math.max(states[f], nodeStates[Math.floor(rows[row] / blockSize)]);
      }
      if (states[f] !== SAME) isKept[f] = 0;
      if (parent[f] >= 0) states[parent[f]] = Math.max(states[parent[f]], states[f]);
    }
    for (let f = count - 1; f >= 0; f--) {
      if (parent[f] >= 0 && actions[parent[f]] < ELIMINATE) actions[f] = SKIP;
      else if (isKept[f]) actions[f] = REPLAY;
      else actions[f] = keptAt[f] && states[f] !== CHANGING ? ELIMINATE_AND_KEEP : ELIMINATE;
    }
  }

  actionFor(front: number): number {
    return this.actions[front];
  }

  markKept(front: number): void {
    this.isKept[front] = 1;
  }
}
