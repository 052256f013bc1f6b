/** Which nodes a system couples. */
import type { BlockPattern } from "../linalg/blockMatrix.ts";
import type { Numbering } from "./numbering.ts";
import type { Space } from "./space.ts";

/**
 * How far terms reach: to the nodes of a cell, of its patch, or also to the pressures across every edge.
 * With whole patches coupled, moving the curve does not change the pattern at degree 1.
 */
export type Reach = "cell" | "patch" | "edges";

/** Compressed rows: list i is items[start[i] … start[i + 1] − 1]. */
interface Lists {
  start: Int32Array;
  items: Int32Array;
}

function cellsAroundNodes({ nodeCount, cellNodes, stride }: Space): Lists {
  const start = new Int32Array(nodeCount + 1);
  for (const node of cellNodes) if (node >= 0) start[node + 1]++;
  for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];
  const next = start.slice(0, nodeCount);
  const items = new Int32Array(start[nodeCount]);
  for (let at = 0; at < cellNodes.length; at++) {
    if (cellNodes[at] >= 0) items[next[cellNodes[at]]++] = Math.floor(at / stride);
  }
  return { start, items };
}

export function couplingPattern({ space, blockSize, vacant }: Numbering, reach: Reach): BlockPattern {
  const acrossEdges = reach === "edges";
  const { mesh, nodeCount, cellNodes, stride } = space;
  const around = cellsAroundNodes(space);
  const rowStart = new Int32Array(nodeCount + 1);
  // An entry is 2·column, plus 1 if only the pressures are coupled.
  let entries = new Int32Array(16 * nodeCount);
  let count = 0;
  const nodeSeenBy = new Int32Array(nodeCount).fill(-1);
  const cellSeenBy = new Int32Array(mesh.cellCount).fill(-1);

  function couple(row: number, cell: number, pressureOnly: number): void {
    if (cell < 0 || cellSeenBy[cell] === row) return;
    cellSeenBy[cell] = row;
    if (count + stride > entries.length) {
      const larger = new Int32Array(2 * entries.length + stride);
      larger.set(entries);
      entries = larger;
    }
    for (let at = cell * stride; at < (cell + 1) * stride && cellNodes[at] >= 0; at++) {
      if (nodeSeenBy[cellNodes[at]] === row) continue;
      nodeSeenBy[cellNodes[at]] = row;
      entries[count++] = 2 * cellNodes[at] + pressureOnly;
    }
  }

  for (let row = 0; row < nodeCount; row++) {
    for (let at = around.start[row]; at < around.start[row + 1]; at++) {
      const cell = around.items[at];
      const patch = mesh.patch[cell];
      if (patch < 0 || reach === "cell") couple(row, cell, 0);
      if (cellSeenBy[cell] === row) continue;
      for (let mate = cell; mate >= 0 && mesh.patch[mate] === patch; mate--) couple(row, mate, 0);
      for (let mate = cell; mate < mesh.cellCount && mesh.patch[mate] === patch; mate++) couple(row, mate, 0);
    }
    for (let at = around.start[row]; acrossEdges && at < around.start[row + 1]; at++) {
      for (let side = 4 * around.items[at]; side < 4 * around.items[at] + 4; side++) {
        const edge = mesh.edges.ofCell[side];
        if (edge < 0) continue;
        couple(row, mesh.edges.sides[2 * edge] >> 2, 1);
        couple(row, mesh.edges.sides[2 * edge + 1] >> 2, 1);
      }
    }
    entries.subarray(rowStart[row], count).sort();
    rowStart[row + 1] = count;
  }
  const used = entries.subarray(0, count);
  const pressureOnly = acrossEdges ? Uint8Array.from(used.map((entry) => entry & 1)) : undefined;
  return { nodeCount, blockSize, rowStart, columns: used.map((entry) => entry >> 1), pressureOnly, vacant };
}
