import type { Result } from "../../run/result.ts";

/** The cells that carry a solution (the fluid, and a solid if there is one), and their nodes in ascending order. */
export function solvedPart({ solution, displacement }: Result): { cells: number[]; nodes: number[] } {
  const { mesh, cellNodes, stride, nodeCount } = solution.space;
  const cells = [...mesh.fluid.keys()].filter((cell) => displacement || mesh.fluid[cell]);
  const used = new Uint8Array(nodeCount);
  for (const cell of cells) {
    for (const node of cellNodes.subarray(cell * stride, (cell + 1) * stride)) if (node >= 0) used[node] = 1;
  }
  return { cells, nodes: [...used.keys()].filter((node) => used[node]) };
}
