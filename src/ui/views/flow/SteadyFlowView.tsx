import { useMemo } from "react";
import { isFilm, SCENES } from "../../../scenes/scenes.ts";
import { FIELDS, type FieldName } from "../../../fields/fields.ts";
import { PUBLISHED } from "../../../scenes/obstacles/published.ts";
import type { CasesOf } from "../../../store/solves.ts";
import { setParams, useStore } from "../../../store/store.ts";
import { Switch } from "../../kit/controls/Choice.tsx";
import { useSteadyRange } from "../../pane/useSteadyRange.ts";
import { Control } from "../../parts/panel/Control.tsx";
import { DisplaySection } from "../../parts/panel/DisplaySection.tsx";
import { Controls, SettingsPanel } from "../../parts/panel/SettingsPanel.tsx";
import { InstrumentBar, LineCutDock } from "../../parts/instruments/InstrumentBar.tsx";
import { Lead, Remark } from "../../kit/workbench/Lead.tsx";
import { PaneGrid } from "../../kit/workbench/PaneGrid.tsx";
import { Workbench } from "../../kit/workbench/Workbench.tsx";
import { FieldSelect } from "../../parts/solve/FieldSelect.tsx";
import { LivePane } from "../../parts/livePane/LivePane.tsx";
import { Readouts } from "../../parts/solve/Readouts.tsx";
import { caseFor, isMeshField, resultFor, useSolve, useSolving } from "../../parts/solve/useSolve.ts";
import { flowCaption } from "./flowCaption.ts";
import { usePlaces } from "./places.ts";
import { StreetButton } from "./StreetButton.tsx";
import styles from "./flow.module.css";
import { PublishedTable } from "./PublishedTable.tsx";
import { Tracers } from "./Tracers.tsx";
import { wakeRange } from "./wakeRange.ts";

const SOLVE = "flow";

/** This view hears of a change to a film before it gives way, and must not start a whole run as its solve. */
const casesOf: CasesOf = (state): ReturnType<CasesOf> =>
  isFilm(state.settings) ? {} : { [SOLVE]: caseFor(state, state.settings, [state.field]) };

const showField = (field: FieldName) => setParams({ field });

function FlowPane() {
  const field = useStore((state) => state.field);
  const hasTracers = useStore((state) => state.tracers) && !isMeshField(field);
  const result = useSolve(SOLVE, (state) => resultFor(field, state));
  const caption = useMemo(() => result && flowCaption(field, result), [field, result]);
  const range = useSteadyRange(field, result && field === "vorticity" ? wakeRange(result) : undefined);
  return (
    <LivePane
      solve={SOLVE}
      field={field}
      title={FIELDS[field].label}
      heading={<FieldSelect label="Field" variant="title" value={field} onChange={showField} />}
      {...{ caption, range }}
    >
      {hasTracers && <Tracers />}
    </LivePane>
  );
}

function TracerSwitch() {
  const on = useStore((state) => state.tracers);
  return (
    <Switch on={on} onChange={(tracers) => setParams({ tracers })}>
      Tracers
    </Switch>
  );
}

function Benchmark() {
  const scene = useStore((state) => state.settings.scene);
  const { result, busy } = useSolve(SOLVE, (state) => ({ result: state.complete, busy: state.busy }));
  return (
    <PublishedTable
      ours={result?.settings.scene === scene ? result.forces : undefined}
      digits={6}
      isCurrent={!busy}
    />
  );
}

/** Steady flow past an obstacle: the channel, and the published benchmarks. */
export function SteadyFlowView() {
  useSolving(casesOf);
  const isBenchmark = useStore((state) => state.settings.scene in PUBLISHED);
  const hasObstacle = useStore((state) => SCENES[state.settings.scene].outline !== undefined);
  const places = usePlaces();
  return (
    <Workbench
      main={
        <>
          {!isBenchmark && (
            <div>
              <Control name="reynolds" />
              {hasObstacle && <Remark>The steady solution; a real wake may oscillate.</Remark>}
            </div>
          )}
          <Controls place="main" places={places} />
        </>
      }
      panel={
        <SettingsPanel places={places}>
          <DisplaySection>
            <TracerSwitch />
          </DisplaySection>
        </SettingsPanel>
      }
      readouts={<Readouts solve={SOLVE} accuracy={isBenchmark ? "sensitivity" : true} />}
    >
      <InstrumentBar>
        <div className={styles.invitation}>
          <Lead>
            {!isBenchmark && hasObstacle && <em>Drag the obstacle, or raise the Reynolds number.</em>}
          </Lead>
          <StreetButton />
        </div>
      </InstrumentBar>
      <Benchmark />
      <PaneGrid>
        <FlowPane />
      </PaneGrid>
      <LineCutDock />
    </Workbench>
  );
}
