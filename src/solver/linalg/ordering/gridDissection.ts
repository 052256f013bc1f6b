import type { Dissection } from "./dissection.ts";
import type { Graph } from "./graph.ts";

/**
 * Where the nodes lie in a grid of boxes whose borders separate the graph. A coordinate is 2i + 1 inside the boxes with
 * index i, and 2i on the border between i − 1 and i.
 */
export interface GridPlaces {
  columns: number;
  rows: number;
  /** Two per node. */
  places: Int32Array;
}

/** Nested dissection with no search: each range of boxes is halved across its longer side. */
export function dissectGrid(graph: Graph, { columns, rows, places }: GridPlaces): Dissection {
  const parent: number[] = [];
  /** Per part: the axis that it cuts, or −1 in a single box; the cut's coordinate; and the part past the cut. */
  const [axes, cuts, seconds]: number[][] = [[], [], []];
  function halve(above: number, left: number, right: number, bottom: number, top: number): number {
    const part = parent.push(above) - 1;
    const isWide = right - left >= top - bottom;
    const middle = isWide ? (left + right) >> 1 : (bottom + top) >> 1;
    axes.push(right - left === 1 && isWide ? -1 : isWide ? 0 : 1);
    cuts.push(2 * middle);
    seconds.push(-1);
    if (axes[part] < 0) return part;
    halve(part, left, isWide ? middle : right, bottom, isWide ? top : middle);
    seconds[part] = halve(part, isWide ? middle : left, right, isWide ? bottom : middle, top);
    return part;
  }
  halve(-1, 0, columns, 0, rows);
  const partOf = new Int32Array(graph.size);
  for (let v = 0; v < graph.size; v++) {
    let part = 0;
    while (axes[part] >= 0) {
      const place = places[2 * graph.node[v] + axes[part]];
      if (place === cuts[part]) break;
      part = place < cuts[part] ? part + 1 : seconds[part];
    }
    partOf[v] = part;
  }
  return { parent, partOf };
}
