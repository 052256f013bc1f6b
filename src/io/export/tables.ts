import { isBallStep, type Result, type Step } from "../../run/result.ts";
import { stepColumns } from "../../run/stepColumns.ts";
import { toCsv } from "../csv.ts";
import { nodeData } from "./nodeData.ts";
import { solvedPart } from "./solvedPart.ts";

/** One row per node. */
export function nodesCsv(result: Result): string {
  const { nodes } = result.solution.space;
  const data = nodeData(result);
  const names = data.flatMap(({ name, components }) =>
    components.length > 1 ? [`${name}_x`, `${name}_y`] : name,
  );
  const columns = data.flatMap(({ components }) => components);
  const rows = solvedPart(result).nodes.map((node) => [
    nodes[2 * node],
    nodes[2 * node + 1],
    ...columns.map((column) => column(node)),
  ]);
  return toCsv([["x", "y", ...names], ...rows]);
}

/** One row per time step. */
export function stepsCsv(steps: Step[]): string {
  // The ball's table has its own measures only.
  const rows = steps.map((step) => stepColumns(isBallStep(step) ? { ...step, parts: undefined } : step));
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return toCsv([names, ...rows.map((row) => names.map((name) => row[name] ?? ""))]);
}
