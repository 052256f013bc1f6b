import { useShallow } from "zustand/react/shallow";
import { formatNumber } from "../../../notation/numbers.ts";
import type { Result } from "../../../run/result.ts";
import { CAVITY_BENCHMARK } from "../../../scenes/cavity.ts";
import { useSolves } from "../../../store/solves.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { Remark, TextButton } from "../../kit/workbench/Lead.tsx";
import styles from "./cavity.module.css";

const { reynolds: BENCHMARK_REYNOLDS, source, velocities, eddy } = CAVITY_BENCHMARK;

/** The stream function is zero on the walls, and least in the main eddy. */
function rowsOf(result?: Result) {
  return [
    ...velocities.map(({ place, component, value }, k) => ({
      label: `v_${"xy"[component]}`,
      where: `at (${place.join(", ")})`,
      ours: result?.probes?.[k]?.velocity[component],
      theirs: value,
    })),
    {
      label: "ψ",
      where: "in the main eddy",
      ours: result?.streamFunction?.reduce((a, b) => Math.min(a, b)),
      theirs: eddy,
    },
  ];
}

/** The first solve on show beside the published values. */
export default function CavityTable() {
  const isBenchmark = useStore(({ settings }) => settings.reynolds === BENCHMARK_REYNOLDS);
  const [result, busy, count] = useSolves(
    useShallow((all) => {
      const [first, ...others] = Object.values(all);
      return [first?.complete, first?.busy, others.length + 1] as const;
    }),
  );
  if (!isBenchmark) {
    return (
      <Remark>
        Published values are known for{" "}
        <TextButton onClick={() => setSettings({ reynolds: BENCHMARK_REYNOLDS })}>
          Re = {BENCHMARK_REYNOLDS}
        </TextButton>
        .
      </Remark>
    );
  }
  const fits = result?.settings.scene === "cavity" && result.settings.reynolds === BENCHMARK_REYNOLDS;
  return (
    <>
      <table className={styles.cavity} aria-label="Benchmark" data-current={!busy}>
        <thead>
          <tr>
            <td />
            <th scope="col">{count > 1 && fits ? result.settings.stab : "Computed"}</th>
            <th scope="col">Published</th>
            <th scope="col">Off by</th>
          </tr>
        </thead>
        {rowsOf(fits ? result : undefined).map(({ label, where, ours, theirs }) => (
          <tbody key={where}>
            <tr>
              <th scope="row" rowSpan={2}>
                <Subscripts>{label}</Subscripts>
              </th>
              <td>{ours === undefined ? "–" : formatNumber(ours, 6)}</td>
              <td>{formatNumber(theirs, 6)}</td>
              <td>{ours === undefined ? "–" : `${Math.abs(100 * (ours / theirs - 1)).toFixed(2)}%`}</td>
            </tr>
            <tr>
              <td colSpan={3}>{where}</td>
            </tr>
          </tbody>
        ))}
      </table>
      <Remark>{source}</Remark>
    </>
  );
}
