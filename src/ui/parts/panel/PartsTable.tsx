import { useShallow } from "zustand/react/shallow";
import { formatNumber } from "../../../notation/numbers.ts";
import type { PartMeasures } from "../../../solver/analysis/partMeasures.ts";
import { useSolves } from "../../../store/solves.ts";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { Remark } from "../../kit/workbench/Lead.tsx";
import { sourcesOf } from "../instruments/source.ts";
import styles from "./panel.module.css";

const COLUMNS = ["Flux out", "Mean p", "Force x", "Force y"];
const MOST_PARTS = 24;
/** Below this share of the largest of its kind, a number is rounding noise. */
const NOISE = 1e-9;
const NEGLIGIBLE = 1e-5;

const numbersOf = ({ flux, meanPressure, force }: PartMeasures) => [flux, meanPressure, ...force];

/** A number that vanishes beside the largest of its kind gets no digits, for which there is little room. */
function cellText(value: number, largest: number): string {
  const size = Math.abs(value);
  if (size <= NOISE * largest) return "0";
  return size < NEGLIGIBLE * largest ? "≈ 0" : formatNumber(value, size < 1e-3 ? 2 : 3);
}

/** Each part's numbers as text. The two components of the force are of one kind. */
function rowsOf(parts: Record<string, PartMeasures>): Map<string, string[]> {
  const rows = Object.entries(parts).map(([name, part]) => ({ name, numbers: numbersOf(part) }));
  const [flux, pressure, ...force] = COLUMNS.map((_, k) =>
    rows.reduce((most, { numbers }) => Math.max(most, Math.abs(numbers[k])), 0),
  );
  const scales = [flux, pressure, Math.max(...force), Math.max(...force)];
  return new Map(
    rows.map(({ name, numbers }) => [name, numbers.map((value, k) => cellText(value, scales[k]))]),
  );
}

/** Flux, mean pressure and force on each part of the boundary, with a row for each solve on show. */
export default function PartsTable() {
  const measured = useSolves(
    useShallow((all) =>
      Object.fromEntries(Object.entries(all).map(([name, solve]) => [name, solve?.complete])),
    ),
  );
  const solves = sourcesOf(
    Object.entries(measured).flatMap(([solve, result]) =>
      result?.parts ? { solve, field: "pressure" as const, result } : [],
    ),
  ).map(({ solve, label, result }) => ({ solve, label, rows: rowsOf(result.parts ?? {}) }));
  const names = [...new Set(solves.flatMap(({ rows }) => [...rows.keys()]))];
  if (names.length === 0) return <Remark>The numbers follow the solve.</Remark>;
  return (
    <div className={styles.partsBox} role="region" aria-label="Numbers on the boundary" tabIndex={0}>
      <table className={styles.parts} aria-label="Parts of the boundary">
        <thead>
          <tr>
            <td />
            {COLUMNS.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        {names.slice(0, MOST_PARTS).map((name) => (
          <tbody key={name} aria-label={name}>
            {solves.length > 1 && (
              <tr>
                <th scope="rowgroup" colSpan={COLUMNS.length + 1}>
                  {name}
                </th>
              </tr>
            )}
            {solves.map(({ solve, label, rows }) => (
              <tr key={solve}>
                <th scope="row" title={solves.length > 1 ? label : name}>
                  {solves.length > 1 ? <Subscripts>{label}</Subscripts> : name}
                </th>
                {COLUMNS.map((column, k) => (
                  <td key={column}>{rows.get(name)?.[k] ?? "–"}</td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      {names.length > MOST_PARTS && (
        <Remark>The report of the command also has the other {names.length - MOST_PARTS} parts.</Remark>
      )}
    </div>
  );
}
