import { formatNumber } from "../../../../notation/numbers.ts";
import { formatRatio } from "../../../kit/format.ts";
import { formatAngle } from "../../../kit/formatAngle.ts";
import { contrastAt, type LabCell } from "./labPatch.ts";
import { SIDE_NAMES } from "./PatchFigure.tsx";
import styles from "./patchLab.module.css";

/** h_n on both sides of each edge of a cell. */
export function SideTable({ cell: { sides, aspect } }: { cell: LabCell }) {
  return (
    <>
      <table className={styles.table}>
        <thead>
          <tr>
            <th scope="col">Edge</th>
            <th scope="col">
              h<sub>τ</sub>
            </th>
            <th scope="col" data-bar="here">
              h<sub>n</sub> here
            </th>
            <th scope="col" data-bar="across">
              h<sub>n</sub> across
            </th>
            <th scope="col">Ratio</th>
          </tr>
        </thead>
        <tbody>
          {sides.map((side, k) => (
            <tr key={k}>
              <th scope="row">{SIDE_NAMES[k]}</th>
              {[side.ht, side.hn, side.beyond?.hn ?? NaN].map((length, column) => (
                <td key={column}>{formatNumber(length)}</td>
              ))}
              <td>{formatRatio(contrastAt(side))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        Angles {sides.map(({ angle }) => formatAngle(angle)).join(", ")}. Aspect ratio {formatRatio(aspect)}.
      </p>
    </>
  );
}
