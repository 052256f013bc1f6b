import { cutCost, LEFT, RIGHT, SEPARATOR } from "./cut.ts";
import type { Graph } from "./graph.ts";

const UNSEEN = -1;

/** Cuts along the levels of a breadth-first search. They need no coordinates, so grading and bends do not matter. */
export class LevelSets {
  /** Levels count on from search to search, so vertices outside the region are always on earlier ones. */
  private readonly level: Int32Array;
  private readonly touchesNext: Uint8Array;
  private readonly queue: Int32Array;
  private nextLevel = 1;

  constructor(private readonly graph: Graph) {
    this.level = new Int32Array(graph.size);
    this.touchesNext = new Uint8Array(graph.size);
    this.queue = new Int32Array(graph.size);
  }

  /** Searches from `root`, then through any other components. Returns the last vertex reached. */
  search(region: Int32Array, root: number): number {
    const { level, touchesNext, queue } = this;
    const { start, neighbours } = this.graph;
    for (let i = 0; i < region.length; i++) level[region[i]] = UNSEEN;
    for (let head = 0, tail = 0, unseen = 0; head < region.length; head++) {
      if (head === tail) {
        while (level[root] !== UNSEEN) root = region[unseen++];
        level[root] = this.nextLevel;
        queue[tail++] = root;
      }
      const v = queue[head];
      const next = (this.nextLevel = level[v] + 1);
      touchesNext[v] = 0;
      for (let e = start[v]; e < start[v + 1]; e++) {
        const w = neighbours[e];
        if (level[w] === UNSEEN) level[(queue[tail++] = w)] = next;
        if (level[w] === next) touchesNext[v] = 1;
      }
    }
    return queue[region.length - 1];
  }

  /** Labels the region, of weight `total`, with the best cut of the last search. */
  label(region: Int32Array, total: number, labels: Uint8Array): void {
    const { level, touchesNext, queue } = this;
    const { weight } = this.graph;
    let bestLevel = 0;
    for (let i = 0, passed = 0, best = Infinity; i < region.length;) {
      const current = level[queue[i]];
      let separator = 0;
      for (; i < region.length && level[queue[i]] === current; i++) {
        passed += weight[queue[i]];
        separator += touchesNext[queue[i]] * weight[queue[i]];
      }
      const cost = cutCost(passed - separator, separator, total - passed);
      if (cost >= best) continue;
      best = cost;
      bestLevel = current;
    }
    for (let i = 0; i < region.length; i++) {
      const v = region[i];
      labels[v] = level[v] > bestLevel ? RIGHT : level[v] === bestLevel && touchesNext[v] ? SEPARATOR : LEFT;
    }
  }
}
