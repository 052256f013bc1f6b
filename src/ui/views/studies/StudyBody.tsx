import { useMemo } from "react";
import type { FieldName } from "../../../fields/fields.ts";
import { givenFor, setParams, useStore } from "../../../store/store.ts";
import { needsMesh } from "../../../scenes/scenes.ts";
import { STUDIES } from "../../../studies/studies.ts";
import type { CasePoint } from "../../../studies/study.ts";
import { userWorkOf } from "../../../studies/userWork.ts";
import { Segmented } from "../../kit/controls/Choice.tsx";
import { Notation } from "../../kit/plot/Notation.tsx";
import { Plot } from "../../kit/plot/Plot.tsx";
import { download } from "../../kit/download.ts";
import { openCase } from "./openCase.ts";
import { RunStatus } from "./RunStatus.tsx";
import { ScoreTable } from "./scoreboard/ScoreTable.tsx";
import { type Selection, selectionText, withChoice } from "./selection.ts";
import styles from "./studies.module.css";
import { StudyTable } from "./StudyTable.tsx";
import { useStudyRun } from "./useStudyRun.ts";

const HEIGHTS = { usual: 320, tall: 400, wide: 300, strip: 170, alone: 460 };

/** The open mesh and a typed method. Their settings are kept while another scene is on show. */
function useUserWork() {
  const given = useStore((state) => state.given);
  const imported = useStore((state) => state.imported);
  const scene = useStore((state) => state.settings.scene);
  return useMemo(
    () => ({
      ...userWorkOf({ ...givenFor("mesh"), weights: given.weights }, imported),
      problem: {
        settings: { ...given, scene, steady: true },
        imported: needsMesh({ scene }) ? imported : undefined,
      },
    }),
    [given, imported, scene],
  );
}

/** One study with one set of choices: it runs for as long as it is on show. */
export function StudyBody(selection: Selection) {
  const study = STUDIES[selection.name];
  const run = useStudyRun(study, selection.chosen, useUserWork());
  const { lead, plots, tables, notes, scoreboard } = run.report;
  const stem = `anisolab-${selectionText(selection).replace(/\W/g, "-")}`;
  const open = (settings: CasePoint["settings"], field: FieldName = study.field) =>
    settings && openCase(settings, field);
  const isFilling = run.state === "running";

  const tableCards = tables.map((table, k) => (
    <section key={k} className={styles.card}>
      <StudyTable
        {...{ table, isFilling }}
        fileName={tables.length > 1 ? `${stem}-${k + 1}` : stem}
        onOpen={open}
      >
        {k === 0
          ? scoreboard && <ScoreTable contests={scoreboard} {...{ isFilling }} title={table.title} />
          : undefined}
      </StudyTable>
    </section>
  ));
  const plotOf = (k: number, height: number) => (
    <Plot
      data={plots[k]}
      height={height}
      onPick={({ settings, field }) => open(settings, field)}
      onExport={(svg) => download(`${stem}-${k + 1}.svg`, "image/svg+xml", svg)}
    />
  );
  const plotCard = scoreboard ? (
    <section key="plots" className={`${styles.card} ${styles.costs}`}>
      <Segmented
        label="Problem of the plot"
        options={scoreboard.map(({ scene: value, title }) => ({ value, label: title }))}
        value={(scoreboard.find(({ scene }) => scene === selection.chosen.costs) ?? scoreboard[0]).scene}
        onChange={(scene) => setParams({ study: selectionText(withChoice(selection, "costs", scene)) })}
      />
      {plotOf(0, HEIGHTS.alone)}
    </section>
  ) : (
    <section key="plots" className={`${styles.card} ${styles.plots}`} data-count={plots.length}>
      {plots.map(({ shape }, k) => (
        <div key={k} data-shape={shape}>
          {plotOf(k, HEIGHTS[shape ?? "usual"])}
        </div>
      ))}
    </section>
  );
  const tablesBefore = scoreboard ? 1 : selection.name.startsWith("table") ? tables.length : 0;
  return (
    <>
      <p className={styles.lead} data-verdict={scoreboard && ""}>
        <Notation text={lead} />
      </p>
      <RunStatus run={run} />
      {run.state !== "refused" && (
        <>
          {tableCards.toSpliced(tablesBefore, 0, plotCard)}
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
