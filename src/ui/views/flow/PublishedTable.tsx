import { PUBLISHED } from "../../../scenes/obstacles/published.ts";
import { useStore } from "../../../store/store.ts";
import { formatNumber } from "../../kit/format.ts";
import { Remark } from "../../kit/workbench/Lead.tsx";
import { FORCES } from "../../parts/solve/Readouts.tsx";
import { useSolve } from "../../parts/solve/useSolve.ts";
import styles from "./flow.module.css";

function difference(ours: number, theirs: number): string {
  const percent = 100 * (ours / theirs - 1);
  return `${percent > 0 ? "+" : ""}${formatNumber(percent, 2)}%`;
}

/** Our forces beside the published ones, in scenes that have such. */
export function PublishedTable({ solve }: { solve: string }) {
  const scene = useStore((state) => state.settings.scene);
  const { result, busy } = useSolve(solve, (state) => ({ result: state.complete, busy: state.busy }));
  const published = PUBLISHED[scene];
  if (!published) return null;
  const forces = result?.settings.scene === scene ? result.forces : undefined;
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
          {FORCES.map(([key, label]) => {
            const theirs = published.values[key];
            return (
              theirs !== undefined && (
                <tr key={key}>
                  <th scope="row">{label}</th>
                  <td data-readout={key} data-current={!busy}>
                    {forces ? formatNumber(forces[key], 6) : "–"}
                  </td>
                  <td>{theirs}</td>
                  <td>{forces ? difference(forces[key], theirs) : "–"}</td>
                </tr>
              )
            );
          })}
        </tbody>
      </table>
      <Remark>
        {published.source} {published.units} Change H to watch the computed values converge.
      </Remark>
    </section>
  );
}
