import type { Solved } from "../solver/driver/solved.ts";
import type { LinearSystem } from "./result.ts";

/** The rows and columns of the free unknowns, without the zeros that only fill up the pattern. */
export function freeSystem({ checked, equations: { constraints }, linearise }: Solved): LinearSystem {
  const rhs = linearise();
  const { pattern, values } = checked.solver.matrix;
  const b = pattern.blockSize;
  let size = 0;
  const place = Int32Array.from(constraints.fixed, (fixed) => (fixed ? -1 : size++));
  const rows = new Int32Array(values.length);
  const columns = new Int32Array(values.length);
  const entries = new Float64Array(values.length);
  let count = 0;
  place.forEach((row, unknown) => {
    const node = Math.floor(unknown / b);
    for (let slot = pattern.rowStart[node]; row >= 0 && slot < pattern.rowStart[node + 1]; slot++) {
      for (let c = 0; c < b; c++) {
        rows[count] = row;
        columns[count] = place[pattern.columns[slot] * b + c];
        entries[count] = values[(slot * b + (unknown % b)) * b + c];
        if (columns[count] >= 0 && entries[count] !== 0) count++;
      }
    }
  });
  return {
    size,
    rows: rows.slice(0, count),
    columns: columns.slice(0, count),
    values: entries.slice(0, count),
    rhs: rhs.filter((_, unknown) => place[unknown] >= 0),
  };
}
