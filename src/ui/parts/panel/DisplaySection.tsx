import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { OVERLAY_NAMES, type OverlayName, OVERLAYS } from "../../../fields/overlays/overlays.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { setParams, useStore } from "../../../store/store.ts";
import { Chips, Segmented, Switch } from "../../kit/controls/Choice.tsx";
import { Section } from "../../kit/workbench/Workbench.tsx";
import { useAvailable } from "../solve/useAvailable.ts";

const SHAPES = [
  { value: false, label: "Flat" },
  { value: true, label: "Surface" },
];

interface DisplaySectionProps {
  /** Overlays that the results will have once they are chosen. */
  promised?: readonly OverlayName[];
  children?: ReactNode;
}

/** How the panes draw: flat or as surfaces, with which overlays, and with thin rows thickened or not. */
export function DisplaySection({ promised, children }: DisplaySectionProps) {
  const { surface, overlays, exaggerate } = useStore(
    useShallow(({ surface, overlays, exaggerate }) => ({ surface, overlays, exaggerate })),
  );
  const hasThinRows = useStore(({ settings }) => SCENES[settings.scene].uses.includes("thin"));
  const offered = useAvailable(
    OVERLAY_NAMES,
    (name, result) => promised?.includes(name) || OVERLAYS[name].available(result),
  );
  return (
    <Section title="Display">
      {children}
      <Segmented
        label="Picture"
        options={SHAPES}
        value={surface}
        onChange={(surface) => setParams({ surface })}
      />
      <Chips
        label="Overlays"
        options={offered.map((value) => ({ value, label: OVERLAYS[value].label }))}
        value={overlays}
        onChange={(overlays) => setParams({ overlays })}
      />
      {hasThinRows && (
        <Switch on={exaggerate} onChange={(exaggerate) => setParams({ exaggerate })}>
          Draw thin rows thicker
        </Switch>
      )}
    </Section>
  );
}
