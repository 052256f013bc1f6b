import { useMemo } from "react";
import { hasAveragedVorticity } from "../../../../fields/definitions/solution.ts";
import { FIELDS, type FieldName } from "../../../../fields/fields.ts";
import type { Result } from "../../../../run/result.ts";
import { settingsInUse } from "../../../../scenes/resolve.ts";
import { isFilm, SCENES } from "../../../../scenes/scenes.ts";
import type { Shedding } from "../../../../solver/analysis/shedding.ts";
import { setParams, setSettings, useStore } from "../../../../store/store.ts";
import { formatNumber } from "../../../../notation/numbers.ts";
import { TextButton } from "../../../kit/workbench/Lead.tsx";
import { PaneGrid } from "../../../kit/workbench/PaneGrid.tsx";
import { Workbench } from "../../../kit/workbench/Workbench.tsx";
import { useSteadyRange } from "../../../pane/useSteadyRange.ts";
import { LivePane } from "../../../parts/livePane/LivePane.tsx";
import { Control } from "../../../parts/panel/Control.tsx";
import { DisplaySection } from "../../../parts/panel/DisplaySection.tsx";
import { Controls, SettingsPanel } from "../../../parts/panel/SettingsPanel.tsx";
import { FieldSelect } from "../../../parts/solve/FieldSelect.tsx";
import styles from "../film/film.module.css";
import { FILM } from "../film/filmCases.ts";
import { FilmStage } from "../film/FilmStage.tsx";
import { usePlayback } from "../film/playback.ts";
import { usePlaces } from "../places.ts";
import { PublishedTable } from "../PublishedTable.tsx";
import { FlowPlots } from "./FlowPlots.tsx";
import { flowRange } from "./flowRange.ts";
import { FlowReadouts } from "./FlowReadouts.tsx";
import { sheddingAt } from "./shedding.ts";
import { TimeControls } from "./TimeControls.tsx";
import { useReachedPlace } from "./useReachedPlace.ts";

const showField = (field: FieldName) => setParams({ field });

function vorticityCaption(result: Result, shedding: Shedding | undefined): string {
  const { passingTime = NaN } = result;
  const sign = `Positive vorticity turns counter-clockwise.${hasAveragedVorticity(result) ? " It is averaged at the nodes." : ""}`;
  if (!shedding) return sign;
  return `A pair of vortices leaves every ${formatNumber(passingTime / shedding.strouhal, 2)} time units. ${sign}`;
}

function FlowPane() {
  const field = useStore((state) => state.field);
  const { film, frame } = usePlayback();
  const wanted = useMemo(
    () => frame && flowRange(film?.recording.frames ?? [], frame, field),
    [film, frame, field],
  );
  return (
    <LivePane
      solve={FILM}
      field={field}
      quiet
      range={useSteadyRange(field, wanted)}
      title={FIELDS[field].label}
      heading={<FieldSelect label="Field" variant="title" value={field} onChange={showField} />}
      caption={
        frame && field === "vorticity"
          ? vorticityCaption(frame.result, sheddingAt({ film, frame }))
          : undefined
      }
    />
  );
}

/** They come and go with the steps, so they have a line of their own and leave the picture free. */
function FrameNotices() {
  const text = usePlayback(({ frame }) => frame?.result.notices.map(({ message }) => message).join(" "));
  return (
    <p role="status" className={styles.frameNotices}>
      {text}
    </p>
  );
}

function Benchmark() {
  return <PublishedTable ours={usePlayback(sheddingAt)} digits={4} isCurrent />;
}

function Hint() {
  const canStir = useStore(
    ({ settings }) => SCENES[settings.scene].outline && settingsInUse(settings).includes("x0"),
  );
  const hasSteady = useStore(({ settings }) => !isFilm({ ...settings, steady: true }));
  return (
    <>
      {canStir && "Drag the obstacle to stir. "}
      {hasSteady && (
        <TextButton onClick={() => setSettings({ steady: undefined })}>Back to the steady flow</TextButton>
      )}
    </>
  );
}

/** A flow that runs on while it is watched, and takes new settings as they come. */
export function LiveFlowView() {
  useReachedPlace();
  const places = { ...usePlaces(), stab: "scene" } as const;
  const hasReynolds = useStore(({ settings }) => settingsInUse(settings).includes("reynolds"));
  return (
    <Workbench
      main={
        <>
          {hasReynolds && <Control name="reynolds" />}
          <Controls place="main" places={places} />
        </>
      }
      panel={
        <SettingsPanel places={places}>
          <TimeControls />
          <DisplaySection promised={["streamlines"]} />
        </SettingsPanel>
      }
      readouts={<FlowReadouts />}
    >
      <FilmStage lead={<Hint />} plots={<FlowPlots />} notices={<FrameNotices />}>
        <Benchmark />
        <PaneGrid>
          <FlowPane />
        </PaneGrid>
      </FilmStage>
    </Workbench>
  );
}
