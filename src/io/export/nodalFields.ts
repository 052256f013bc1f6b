import type { Result } from "../../run/result.ts";
import { nodeData } from "./nodeData.ts";
import { solvedPart } from "./solvedPart.ts";
import { cellsInVtkOrder } from "./vtu.ts";

/** A solution as plain lists, with the nodes and cells of its .vtu file. */
export interface NodalFields {
  nodes: [x: number, y: number][];
  /** Indices into `nodes`: the corners counter-clockwise, and from degree 2 on the other nodes in VTK's order. */
  cells: number[][];
  /** One value per node, under the names that the .vtu file has. */
  fields: {
    velocity: [x: number, y: number][];
    pressure: number[];
    [other: string]: number[] | [x: number, y: number][];
  };
}

export function nodalFields(result: Result): NodalFields {
  const { space } = result.solution;
  const part = solvedPart(result);
  const fields = nodeData(result).map(({ name, components: [x, y] }) => [
    name,
    part.nodes.map((node) => (y ? [x(node), y(node)] : x(node))),
  ]);
  return {
    nodes: part.nodes.map((node) => [space.nodes[2 * node], space.nodes[2 * node + 1]]),
    cells: cellsInVtkOrder(space, part),
    fields: Object.fromEntries(fields),
  };
}
