import { SCENES } from "../../../scenes/scenes.ts";
import { FIELDS } from "../../../fields/fields.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { InstrumentBar, LineCutDock } from "../../parts/instruments/InstrumentBar.tsx";
import { SharedColourBar } from "../../pane/SharedColourBar.tsx";
import { DisplaySection } from "../../parts/panel/DisplaySection.tsx";
import { Controls, type Places, SettingsPanel } from "../../parts/panel/SettingsPanel.tsx";
import { Lead, Remark, TextButton } from "../../kit/workbench/Lead.tsx";
import { PaneGrid } from "../../kit/workbench/PaneGrid.tsx";
import { Workbench } from "../../kit/workbench/Workbench.tsx";
import { Readouts } from "../../parts/solve/Readouts.tsx";
import { useSolving } from "../../parts/solve/useSolve.ts";
import { useDomainAspect } from "../../parts/solve/useDomainAspect.ts";
import { casesOf, nameOf, solveNameOf, wipeOf } from "./cases.ts";
import { ComparePane } from "./ComparePane.tsx";
import styles from "./compare.module.css";
import { JumpsSwitch } from "./JumpsSwitch.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { useScale } from "./useScale.ts";

const PLACES: Places = { stab: "nowhere", jumps: "nowhere" };

/** A surface's box is about this much wider than high. */
const SURFACE_ASPECT = 1.2;

function Panes() {
  const panes = useStore((state) => state.panes);
  const surface = useStore((state) => state.surface);
  const wiped = useStore((state) => wipeOf(state) !== undefined);
  const aspect = useDomainAspect();
  const scale = useScale();
  return (
    <div className={styles.board}>
      <Toolbar range={scale?.range}>
        {scale && !FIELDS[scale.field].categories && <SharedColourBar {...scale} />}
      </Toolbar>
      <PaneGrid aspect={surface ? SURFACE_ASPECT : aspect} names={panes.map(nameOf)} wiped={wiped}>
        {panes.map((kind, index) => (
          <ComparePane key={index} index={index} kind={kind} range={scale?.range} />
        ))}
      </PaneGrid>
    </div>
  );
}

function Invitation() {
  const scene = useStore((state) => state.settings.scene);
  if (!SCENES[scene].methodsLookAlike) return "One problem, different stabilisations. Drag the sliders.";
  return (
    <>
      <Subscripts>S and S_cip look alike here: the slivers are too few.</Subscripts>{" "}
      <TextButton onClick={() => setSettings({ scene: "layers" })}>See them differ on thin layers</TextButton>
    </>
  );
}

/** Stabilisations side by side, under one camera and one scale. */
export default function Compare() {
  useSolving(casesOf);
  const first = useStore(({ panes }) => solveNameOf("exact", panes));
  return (
    <Workbench
      main={
        <>
          <Controls place="main" places={PLACES} />
          <JumpsSwitch />
        </>
      }
      panel={
        <SettingsPanel
          places={PLACES}
          underScene={
            <Remark>
              <Subscripts>S₂ and S_cip get 4γ, which makes them equal to S on regular cells.</Subscripts>
            </Remark>
          }
        >
          <DisplaySection />
        </SettingsPanel>
      }
      readouts={<Readouts solve={first} accuracy={false} />}
    >
      <InstrumentBar>
        <Lead>
          <Invitation />
        </Lead>
      </InstrumentBar>
      <Panes />
      <LineCutDock />
    </Workbench>
  );
}
