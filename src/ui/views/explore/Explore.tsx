import { lazy } from "react";
import { FIELDS } from "../../../fields/fields.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import type { CasesOf } from "../../../store/solves.ts";
import { setParams, setSettings, setView, useStore } from "../../../store/store.ts";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { InstrumentBar, LineCutDock } from "../../parts/instruments/InstrumentBar.tsx";
import { lineAcross } from "../../parts/instruments/placement.ts";
import { LessonHint } from "../../parts/lessons/LessonHint.tsx";
import { DisplaySection } from "../../parts/panel/DisplaySection.tsx";
import { Controls, SettingsPanel } from "../../parts/panel/SettingsPanel.tsx";
import { Lead, Remark, TextButton } from "../../kit/workbench/Lead.tsx";
import { PaneGrid } from "../../kit/workbench/PaneGrid.tsx";
import { Workbench } from "../../kit/workbench/Workbench.tsx";
import { FieldSelect } from "../../parts/solve/FieldSelect.tsx";
import { useFieldNames } from "../../parts/solve/useFieldNames.ts";
import { LivePane } from "../../parts/livePane/LivePane.tsx";
import { Readouts } from "../../parts/solve/Readouts.tsx";
import { caseFor, isMeshField, useSolving } from "../../parts/solve/useSolve.ts";
import { useDomainAspect } from "../../parts/solve/useDomainAspect.ts";

const PatchLab = lazy(() => import("./patchLab/PatchLab.tsx"));

const SOLVE = "explore";

const casesOf: CasesOf = (state) => ({
  [SOLVE]: caseFor(state, state.settings, [state.leftField, state.field]),
});

function FieldPane({ param, label }: { param: "leftField" | "field"; label: string }) {
  const field = useStore((state) => state[param]);
  // A bearing opens with a warning, which must not cover the pressure that it is about.
  const speaker = useStore(({ settings, leftField }) =>
    SCENES[settings.scene].theory && isMeshField(leftField) ? "leftField" : "field",
  );
  return (
    <LivePane
      solve={SOLVE}
      field={field}
      title={FIELDS[field].label}
      heading={
        <FieldSelect
          label={label}
          variant="title"
          value={field}
          onChange={(chosen) => setParams({ [param]: chosen })}
        />
      }
      magnifier={isMeshField(field)}
      quiet={param !== speaker}
    />
  );
}

function Invitation() {
  const scene = useStore((state) => state.settings.scene);
  const { outline, hasSlivers, paperExample } = SCENES[scene];
  return (
    <>
      {outline ? `Drag the ${hasSlivers ? "circle" : "obstacle"} or the sliders.` : "Drag the sliders."}{" "}
      {paperExample && (
        <>
          <TextButton onClick={() => setSettings({ scene: paperExample.scene })}>
            The paper’s Example {paperExample.number}
          </TextButton>
          .
        </>
      )}
    </>
  );
}

function LayersRemark() {
  const scene = useStore((state) => state.settings.scene);
  return (
    SCENES[scene].methodsLookAlike && (
      <Remark>
        <Subscripts>With so few slivers, S and S_cip look alike.</Subscripts>{" "}
        <TextButton onClick={() => setView("compare", "layers")}>Compare them on thin layers</TextButton>
      </Remark>
    )
  );
}

function TheoryRemark() {
  const name = useStore(({ settings }) => SCENES[settings.scene].theory?.(settings)?.name);
  const cut = () => setParams({ lineCut: lineAcross(useStore.getState(), "horizontal") });
  return (
    name && (
      <Remark>
        {name} knows this pressure. <TextButton onClick={cut}>Plot the two together</TextButton>
      </Remark>
    )
  );
}

/** The mesh beside the solution. */
function SceneBench() {
  useSolving(casesOf);
  return (
    <Workbench
      main={<Controls place="main" />}
      panel={
        <SettingsPanel
          underScene={
            <>
              <LayersRemark />
              <TheoryRemark />
            </>
          }
        >
          <DisplaySection />
        </SettingsPanel>
      }
      readouts={<Readouts solve={SOLVE} />}
    >
      <InstrumentBar>
        <Lead>
          <Invitation /> <LessonHint />
        </Lead>
      </InstrumentBar>
      <PaneGrid aspect={useDomainAspect()} names={useFieldNames()}>
        <FieldPane param="leftField" label="Field of the first pane" />
        <FieldPane param="field" label="Field of the second pane" />
      </PaneGrid>
      <LineCutDock />
    </Workbench>
  );
}

export function Explore() {
  const cutPoints = useStore((state) => state.patchLab);
  return cutPoints ? <PatchLab points={cutPoints} /> : <SceneBench />;
}
