import { PUBLISHED } from "../../../scenes/obstacles/published.ts";
import type { Shedding } from "../../../solver/analysis/shedding.ts";
import type { Forces } from "../../../solver/problems/flowProblem.ts";
import { useStore } from "../../../store/store.ts";
import { formatNumber } from "../../../notation/numbers.ts";
import { Remark } from "../../kit/workbench/Lead.tsx";
import { FORCES } from "../../parts/solve/Readouts.tsx";
import styles from "./flow.module.css";

const ROWS = [
  ...FORCES,
  ["largestDrag", "Largest drag"],
  ["largestLift", "Largest lift"],
  ["strouhal", "Strouhal number"],
] as const;

interface PublishedTableProps {
  ours: Partial<Forces & Shedding> | undefined;
  digits: number;
  isCurrent: boolean;
}

function difference(ours: number, theirs: number): string {
  const percent = 100 * (ours / theirs - 1);
  return `${percent > 0 ? "+" : ""}${formatNumber(percent, 2)}%`;
}

/** Our forces beside the published ones, in scenes that have such. */
export function PublishedTable({ ours, digits, isCurrent }: PublishedTableProps) {
  const scene = useStore((state) => state.settings.scene);
  const published = PUBLISHED[scene];
  if (!published) return null;
  return (
    <section className={styles.published} aria-label="Benchmark">
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">Computed here</th>
            <th scope="col">Published</th>
            <th scope="col">Difference</th>
          </tr>
        </thead>
        <tbody>
          {ROWS.map(([key, label]) => {
            const theirs = published.values[key];
            const value = ours?.[key];
            return (
              theirs !== undefined && (
                <tr key={key}>
                  <th scope="row">{label}</th>
                  <td data-readout={key} data-current={isCurrent}>
                    {value === undefined ? "–" : formatNumber(value, digits)}
                  </td>
                  <td>{theirs}</td>
                  <td>{value === undefined ? "–" : difference(value, theirs)}</td>
                </tr>
              )
            );
          })}
        </tbody>
      </table>
      <Remark>
        {published.source} {published.units}{" "}
        {published.values.strouhal
          ? "Ours are those of the last regular period, and converge as H and Δt shrink."
          : "Change H to watch the computed values converge."}
      </Remark>
    </section>
  );
}
