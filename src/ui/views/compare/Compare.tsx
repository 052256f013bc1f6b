import { useShallow } from "zustand/react/shallow";
import type { Range } from "../../../fields/field.ts";
import { sharedRange } from "../../../fields/range.ts";
import { useSolves } from "../../../store/solves.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { InstrumentBar, LineCutDock } from "../../parts/instruments/InstrumentBar.tsx";
import { useSteadyRange } from "../../pane/useSteadyRange.ts";
import { DisplaySection } from "../../parts/panel/DisplaySection.tsx";
import { Controls, type Places, SettingsPanel } from "../../parts/panel/SettingsPanel.tsx";
import { Lead, Remark, TextButton } from "../../kit/workbench/Lead.tsx";
import { PaneGrid, Workbench } from "../../kit/workbench/Workbench.tsx";
import { Readouts } from "../../parts/solve/Readouts.tsx";
import { resultFor, useSolving } from "../../parts/solve/useSolve.ts";
import { useWideDomain } from "../../parts/solve/useWideDomain.ts";
import { casesOf, fieldOf, solveNameOf } from "./cases.ts";
import { ComparePane } from "./ComparePane.tsx";
import { Toolbar } from "./Toolbar.tsx";

const PLACES: Places = { stab: "nowhere", jumps: "nowhere" };

/** The one colour and height scale of all panes. */
function useScale(): Range | undefined {
  const [panes, chosen, lock] = useStore(
    useShallow((state) => [state.panes, state.field, state.lock] as const),
  );
  const fitting = useSolves(
    useShallow((solves) => {
      if (lock) return undefined;
      const shown = panes.flatMap((kind) => {
        const field = fieldOf(kind, chosen);
        const result = field && resultFor(field, solves[solveNameOf(kind, panes)]);
        return field && result ? { result, field } : [];
      });
      return sharedRange(shown);
    }),
  );
  const steady = useSteadyRange(chosen, fitting);
  return lock ?? steady;
}

function Panes() {
  const panes = useStore((state) => state.panes);
  const surface = useStore((state) => state.surface);
  const isWide = useWideDomain();
  const range = useScale();
  return (
    <>
      <Toolbar range={range} />
      <PaneGrid stacked={isWide && !surface}>
        {panes.map((kind, index) => (
          <ComparePane key={index} index={index} kind={kind} range={range} />
        ))}
      </PaneGrid>
    </>
  );
}

function Invitation() {
  const scene = useStore((state) => state.settings.scene);
  if (scene !== "circle") return "One problem, different stabilisations. Drag the sliders.";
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
      main={<Controls place="main" places={PLACES} />}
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
