import { STUDIES } from "../../../studies/studies.ts";
import type { CasePoint } from "../../../studies/study.ts";
import { Notation } from "../../kit/plot/Notation.tsx";
import { Plot } from "../../kit/plot/Plot.tsx";
import { download } from "../../kit/download.ts";
import { openCase } from "./openCase.ts";
import { RunStatus } from "./RunStatus.tsx";
import { type Selection, selectionText } from "./selection.ts";
import styles from "./studies.module.css";
import { StudyTable } from "./StudyTable.tsx";
import { useStudyRun } from "./useStudyRun.ts";

const HEIGHTS = { usual: 320, tall: 400, wide: 300, strip: 170 };

/** One study with one set of choices: it runs for as long as it is on show. */
export function StudyBody(selection: Selection) {
  const study = STUDIES[selection.name];
  const run = useStudyRun(study, selection.chosen);
  const { lead, plots, tables, notes } = run.report;
  const stem = `anisolab-${selectionText(selection).replace(/\W/g, "-")}`;
  const open = (settings: CasePoint["settings"]) => settings && openCase(settings, study.field);

  const tableCards = tables.map((table, k) => (
    <section key={k} className={styles.card}>
      <StudyTable
        table={table}
        fileName={tables.length > 1 ? `${stem}-${k + 1}` : stem}
        isFilling={run.state === "running"}
        onOpen={open}
      />
    </section>
  ));
  const plotCard = (
    <section key="plots" className={`${styles.card} ${styles.plots}`} data-count={plots.length}>
      {plots.map((plot, k) => (
        <div key={k} data-shape={plot.shape}>
          <Plot
            data={plot}
            height={HEIGHTS[plot.shape ?? "usual"]}
            onPick={({ settings }) => open(settings)}
            onExport={(svg) => download(`${stem}-${k + 1}.svg`, "image/svg+xml", svg)}
          />
        </div>
      ))}
    </section>
  );
  return (
    <>
      <p className={styles.lead}>
        <Notation text={lead} />
      </p>
      <RunStatus run={run} />
      {run.state !== "refused" && (
        <>
          {selection.name.startsWith("table") ? [...tableCards, plotCard] : [plotCard, ...tableCards]}
          <ul className={styles.notes}>
            {notes.map((note) => (
              <li key={note}>
                <Notation text={note} />
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}
