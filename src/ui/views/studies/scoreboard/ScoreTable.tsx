import { Fragment, useState } from "react";
import type { FieldName } from "../../../../fields/fields.ts";
import { METHODS } from "../../../../solver/methods/methods.ts";
import { contestFinding } from "../../../../studies/trials/findings.ts";
import {
  type Contest,
  type Entry,
  percent,
  ROUGH,
  type Scoreboard,
  type ScoreName,
  SCORES,
  WRONG,
} from "../../../../studies/trials/scoreboard.ts";
import { Notation } from "../../../kit/plot/Notation.tsx";
import { useStill } from "../../../parts/solve/useStill.ts";
import { EntryDialog } from "./EntryDialog.tsx";
import { caseOf, FIELD_OF, pressureRange, THUMBNAIL_CAMERAS } from "./looks.ts";
import styles from "./scoreboard.module.css";
import { VerdictMark } from "./VerdictMark.tsx";

/** Each column holds one or two scores, one above the other. */
const COLUMNS: { title: string; hint: string; scores: ScoreName[] }[] = [
  { title: "Error", hint: "p, ∇p", scores: ["pressureError", "gradientError"] },
  { title: "Stability", hint: "β, β in L²", scores: ["infSup", "infSupL2"] },
  { title: "Sens.", hint: "to γ", scores: ["sensitivity"] },
  { title: "Cost", hint: "time, size", scores: ["milliseconds", "unknowns"] },
];

const KEY = [
  ["holds", "holds"],
  ["rough", `rough: ∇p is over ${percent(ROUGH)} off`],
  ["wrong", `wrong: p is over ${percent(WRONG)} off`],
] as const;

interface CellsProps {
  contest: Contest;
  entry: Entry;
  isFilling: boolean;
  onShow(field: FieldName): void;
}

function Thumbnail({ contest, entry, onShow }: Omit<CellsProps, "isFilling">) {
  const { verdict, failure, method } = entry;
  const range = pressureRange(contest);
  const image = useStill(
    verdict && !failure
      ? {
          wanted: caseOf(contest, entry),
          result: entry.result,
          field: "pressure",
          range,
          overlays: [],
          surface: !contest.imported,
          exaggerate: true,
          camera: THUMBNAIL_CAMERAS[contest.scene] ?? {},
          size: [155, 100],
        }
      : undefined,
  );
  return (
    <button
      type="button"
      className={styles.thumbnail}
      aria-label={`${method.label}, ${contest.title}: ${verdict ?? "no verdict yet"}. Show the pictures`}
      aria-busy={verdict !== undefined && !failure && image === undefined}
      disabled={!verdict}
      onClick={() => onShow("pressure")}
    >
      {image && <img src={image} alt="" />}
      {verdict && <VerdictMark verdict={verdict} />}
    </button>
  );
}

function EntryCells({ isFilling, ...props }: CellsProps) {
  const { entry, onShow } = props;
  const { scores, poor, verdict, failure } = entry;
  function score(name: ScoreName) {
    const value = scores[name];
    const isKnown = value !== undefined && Number.isFinite(value);
    return (
      <span
        key={name}
        title={SCORES[name].label}
        data-score={name}
        data-poor={poor.includes(name) || undefined}
        data-opens={isKnown || undefined}
        onClick={isKnown ? () => onShow(FIELD_OF[name]) : undefined}
      >
        <Notation
          text={isKnown ? SCORES[name].format(value) : value !== undefined && isFilling ? "…" : "–"}
        />
      </span>
    );
  }
  if (failure) {
    return (
      <td colSpan={1 + COLUMNS.length} className={styles.failure} data-starts>
        <div title={failure}>{failure}</div>
      </td>
    );
  }
  return (
    <>
      <td data-verdict={verdict} data-starts>
        <Thumbnail {...props} />
      </td>
      {COLUMNS.map(({ title, scores: names }) => (
        <td key={title} data-verdict={verdict}>
          {names.map(score)}
        </td>
      ))}
    </>
  );
}

function Head({ contests }: { contests: Scoreboard }) {
  return (
    <thead>
      <tr>
        <th scope="col" rowSpan={2} className={styles.method}>
          Method
        </th>
        {contests.map((contest) => (
          <th
            key={contest.title}
            scope="colgroup"
            colSpan={1 + COLUMNS.length}
            className={styles.problem}
            data-starts
          >
            <strong>{contest.title}</strong>
            <small>
              <Notation
                text={contest.imported ? `${contest.imported.name}, ${contest.detail}` : contest.detail}
              />
            </small>
            <p>
              <Notation text={contestFinding(contest)} />
            </p>
          </th>
        ))}
      </tr>
      <tr>
        {contests.map(({ title: problem }) => (
          <Fragment key={problem}>
            <th scope="col" data-starts>
              Pressure
            </th>
            {COLUMNS.map(({ title, hint }) => (
              <th key={title} scope="col">
                {title}
                <small>
                  <Notation text={hint} />
                </small>
              </th>
            ))}
          </Fragment>
        ))}
      </tr>
    </thead>
  );
}

/** Methods down, problems across, and a picture behind each number. */
export function ScoreTable({
  contests,
  title,
  isFilling,
}: {
  contests: Scoreboard;
  title: string;
  isFilling: boolean;
}) {
  const [shown, setShown] = useState<{ column: number; row: number; field: FieldName }>();
  const shownContest = shown && contests.at(shown.column);
  return (
    <>
      <div className={styles.scroller} role="group" aria-label={title} tabIndex={0}>
        <table className={styles.table} aria-label={title}>
          <Head contests={contests} />
          <tbody>
            {contests[0].entries.map(({ method: { stab, label, detail } }, row) => (
              <tr key={label}>
                <th scope="row" className={styles.method} title={METHODS[stab].summary}>
                  <strong>
                    <Notation text={METHODS[stab].label} />
                  </strong>
                  <small>{detail}</small>
                </th>
                {contests.map((contest, column) => (
                  <EntryCells
                    key={contest.title}
                    {...{ contest, isFilling }}
                    entry={contest.entries[row]}
                    onShow={(field) => setShown({ column, row, field })}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ul className={styles.key}>
        {KEY.map(([verdict, meaning]) => (
          <li key={verdict}>
            <VerdictMark verdict={verdict} /> {meaning}
          </li>
        ))}
        <li>
          <span data-poor>Marked</span> numbers are poor. Click any number for the picture behind it.
        </li>
      </ul>
      {shown && shownContest && (
        <EntryDialog
          contest={shownContest}
          row={shown.row}
          field={shown.field}
          onChange={(change) => setShown({ ...shown, ...change })}
          onClose={() => setShown(undefined)}
        />
      )}
    </>
  );
}
