import { Clapperboard, Image } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { isFilm } from "../../../scenes/scenes.ts";
import { type FormatName, FORMATS } from "../../../io/export/formats.ts";
import { closeDialog } from "../../../store/screen.ts";
import { useSolves } from "../../../store/solves.ts";
import { useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Select } from "../../kit/controls/Choice.tsx";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { holdFilm, usePlayback } from "../../views/flow/film/playback.ts";
import { formatTyped } from "../../../notation/numbers.ts";
import { stopPlaying } from "../../parts/instruments/player.ts";
import { useStage } from "../../pane/stageContext.ts";
import { dataFile } from "./data.ts";
import styles from "./export.module.css";
import { plainTitle } from "./figure.ts";
import { filmOfRun, png, sweepFilm } from "./pictures.ts";
import { SizeChooser } from "./SizeChooser.tsx";
import { SweepVideo } from "./SweepVideo.tsx";
import { useExport } from "./useExport.ts";

const KINDS: Record<FormatName, string> = {
  vtu: "VTU",
  pvd: "PVD with a VTU per frame, zipped",
  csv: "CSV",
  mtx: "Matrix Market, zipped",
  svg: "SVG",
};

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className={styles.part} role="group" aria-label={title}>
      <h3>{title}</h3>
      <div>{children}</div>
    </div>
  );
}

function KeptFrames() {
  const film = usePlayback((playback) => playback.film);
  if (!film) return <p />;
  const { status, endless, changedAt, recording } = film;
  const { stride, frames, steps } = recording;
  const [first, firstStep, last] = [frames.at(0)?.step, steps.at(0), steps.at(-1)].map((step) =>
    formatTyped(step?.t ?? 0),
  );
  const wasCutShort = status === "interrupted" || status === "stopped";
  return (
    <p>
      {endless
        ? `The frames from t = ${first} to ${last}.`
        : wasCutShort
          ? `The run was stopped at t = ${last}.`
          : "The whole run."}
      {firstStep !== first && ` The table starts at t = ${firstStep}.`}
      {changedAt > 0 && ` The settings were last changed at t = ${formatTyped(changedAt)}.`}
      {stride > 1 && ` To save memory, the video and the time series hold one step in ${stride}.`}
    </p>
  );
}

function Choices() {
  const { stage } = useStage();
  const inTime = useStore(({ settings }) => isFilm(settings));
  const [pane, setPane] = useState("all");
  const [size, setSize] = useState({ width: 1920, height: 1080 });
  const { progress, message, failed, start, cancel } = useExport(pane === "all" ? pane : Number(pane));
  const panes = stage.panes().map(({ view }, index) => ({
    value: String(index),
    label: `Pane ${index + 1}: ${plainTitle(view.picture).replaceAll("_", " ")}`,
  }));
  const formats = (Object.keys(FORMATS) as FormatName[]).filter((name) => name !== (inTime ? "mtx" : "pvd"));
  return (
    <>
      <div className={styles.parts} data-running={progress !== undefined}>
        {panes.length > 1 && (
          <Part title="Panes">
            <Select
              label="Panes to export"
              options={[{ value: "all", label: "All panes" }, ...panes]}
              value={pane}
              onChange={setPane}
            />
          </Part>
        )}
        <Part title="Size">
          <SizeChooser size={size} onChange={setSize} />
        </Part>
        <Part title="Picture">
          <div className={styles.row}>
            <p>As on show, with title, colour bar and settings.</p>
            <Button icon={Image} variant="primary" onClick={() => start((context) => png(context, size))}>
              Export PNG
            </Button>
          </div>
        </Part>
        <Part title="Video">
          {inTime ? (
            <div className={styles.row}>
              <KeptFrames />
              <Button icon={Clapperboard} onClick={() => start((context) => filmOfRun(context, size))}>
                Export video
              </Button>
            </div>
          ) : (
            <SweepVideo onExport={(sweep) => start((context) => sweepFilm(context, size, sweep))} />
          )}
        </Part>
        <Part title="Data">
          <div className={styles.formats}>
            {formats.map((name) => (
              <button key={name} type="button" onClick={() => start((context) => dataFile(context, name))}>
                {FORMATS[name].label} <small>{KINDS[name]}</small>
              </button>
            ))}
          </div>
        </Part>
      </div>
      <div className={styles.status} data-failed={failed}>
        <p role="status">{message}</p>
        {progress && (
          <>
            <span>{progress.stage}…</span>
            <progress aria-label="Progress of the export" value={progress.fraction} />
            <Button onClick={cancel}>Cancel</Button>
          </>
        )}
      </div>
    </>
  );
}

export default function ExportDialog() {
  const hasSolves = useSolves((solves) => Object.keys(solves).length > 0);
  const inStudies = useStore(({ view }) => view === "studies");
  // The back button works under the dialog, and the choices suit one view and scene only.
  const subject = useStore(({ view, settings }) => `${view} ${settings.scene}`);
  // A setting that plays would never let the solution come to rest.
  useEffect(() => stopPlaying(), []);
  useEffect(holdFilm, []);
  return (
    <Dialog title="Export" onClose={closeDialog}>
      {hasSolves ? (
        <Choices key={subject} />
      ) : inStudies ? (
        <p>Each table and plot of a study has its own buttons, for CSV, LaTeX and SVG.</p>
      ) : (
        <p>There is no solution on show. Open one in Explore, Compare or Flow to export it.</p>
      )}
    </Dialog>
  );
}
