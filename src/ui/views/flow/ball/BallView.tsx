import { useMemo } from "react";
import { FIELDS } from "../../../../fields/fields.ts";
import { setParams, setSettings, useStore } from "../../../../store/store.ts";
import { Control } from "../../../parts/panel/Control.tsx";
import { DisplaySection } from "../../../parts/panel/DisplaySection.tsx";
import { Controls, type Places, SettingsPanel } from "../../../parts/panel/SettingsPanel.tsx";
import { Remark, TextButton } from "../../../kit/workbench/Lead.tsx";
import { PaneGrid } from "../../../kit/workbench/PaneGrid.tsx";
import { Workbench } from "../../../kit/workbench/Workbench.tsx";
import { FieldSelect } from "../../../parts/solve/FieldSelect.tsx";
import { useFieldNames } from "../../../parts/solve/useFieldNames.ts";
import { LivePane } from "../../../parts/livePane/LivePane.tsx";
import { FILM } from "../film/filmCases.ts";
import { filmRange } from "../film/filmRange.ts";
import { FilmStage } from "../film/FilmStage.tsx";
import { usePlayback } from "../film/playback.ts";
import { ballCaption } from "./ballCaption.ts";
import { BallPlots } from "./BallPlots.tsx";
import { BallReadouts } from "./BallReadouts.tsx";

const PLACES: Places = {
  stab: "more",
  dt: "main",
  end: "scene",
  shear: "scene",
  lame: "scene",
  projection: "nowhere",
};

function BallPane({ param, label }: { param: "leftField" | "field"; label: string }) {
  const field = useStore((state) => state[param]);
  const { film, frame } = usePlayback();
  const frames = film?.recording.frames ?? [];
  const { min, max } = (frame && filmRange(frames, frame, field)) ?? {};
  const range = useMemo(
    () => (min === undefined || max === undefined ? undefined : { min, max }),
    [min, max],
  );
  const start = frames.at(0);
  const choose = (chosen: typeof field) => setParams({ [param]: chosen });
  return (
    <LivePane
      solve={FILM}
      quiet={param === "leftField"}
      {...{ field, range }}
      title={FIELDS[field].label}
      heading={<FieldSelect label={label} variant="title" value={field} onChange={choose} />}
      caption={frame && start && ballCaption(field, frame, start.step)}
    />
  );
}

/** The spikes grow like 1/dt and shrink with H, so they take short steps on a coarse mesh to be seen. */
function showSpikes(): void {
  setSettings({ H: 1 / 4, dt: 0.00025, end: 0.125, projection: false });
  setParams({ field: "pressure", time: undefined });
}

function Projection() {
  return (
    <>
      <Control name="projection" />
      <Remark>
        When the cut changes, the old velocity is not divergence-free on the new mesh. Unless it is projected,
        the pressure spikes like 1/Δt. <TextButton onClick={showSpikes}>Show the spikes</TextButton>
      </Remark>
    </>
  );
}

/** The paper's Example 3, as a film that is computed while it plays. */
export default function BallView() {
  return (
    <Workbench
      main={<Controls place="main" places={PLACES} />}
      panel={
        <SettingsPanel places={PLACES} underScene={<Projection />}>
          <DisplaySection />
        </SettingsPanel>
      }
      readouts={<BallReadouts />}
    >
      <FilmStage lead="The mesh is cut anew at each step." plots={<BallPlots />}>
        <PaneGrid names={useFieldNames()}>
          <BallPane param="leftField" label="Field of the first pane" />
          <BallPane param="field" label="Field of the second pane" />
        </PaneGrid>
      </FilmStage>
    </Workbench>
  );
}
