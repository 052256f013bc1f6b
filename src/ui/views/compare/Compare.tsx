import { SCENES } from "../../../scenes/scenes.ts";
import { FIELDS } from "../../../fields/fields.ts";
import { METHODS, PAPER_METHODS } from "../../../solver/methods/methods.ts";
import { methodsOf } from "../../../store/panes.ts";
import { setParams, setSettings, useStore } from "../../../store/store.ts";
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
import { useDifference } from "./useDifference.ts";
import { useScale } from "./useScale.ts";

const PLACES: Places = { stab: "nowhere", jumps: "nowhere", cellSize: "nowhere" };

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
  if (!SCENES[scene].methodsLookAlike) return "One problem, different methods. Drag the sliders.";
  return (
    <>
      <Subscripts>S and S_cip look alike here: the slivers are too few.</Subscripts>{" "}
      <TextButton onClick={() => setSettings({ scene: "layers" })}>See them differ on thin layers</TextButton>
    </>
  );
}

/** Which multiples of γ the panes get, and the way back to the paper's methods. */
function Strengths() {
  const panes = useStore((state) => state.panes);
  const scaled = methodsOf(panes).flatMap(({ stab, gamma }) => {
    const { label, gammaFactor } = METHODS[stab];
    return gamma === undefined && gammaFactor !== 1 ? `${label} gets ${gammaFactor}γ` : [];
  });
  const sentence = `To be about as strong as S on square cells, ${new Intl.ListFormat("en-GB").format(new Set(scaled))}. `;
  return (
    <Remark>
      {scaled.length > 0 && <Subscripts>{sentence}</Subscripts>}
      {panes.join() !== PAPER_METHODS.join() && (
        <TextButton onClick={() => setParams({ panes: PAPER_METHODS })}>Show the paper's three</TextButton>
      )}
    </Remark>
  );
}

/** Methods side by side, under one camera and one scale. */
export default function Compare() {
  useSolving(casesOf);
  useDifference();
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
        <SettingsPanel places={PLACES} underScene={<Strengths />}>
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
