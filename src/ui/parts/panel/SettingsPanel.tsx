/** The parts of the side panel that come from the settings. */
import { RotateCcw } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { useShallow } from "zustand/react/shallow";
import { isOwn, ownUses } from "../../../scenes/own/withOwnProblem.ts";
import { isFilm, needsMesh, SCENES } from "../../../scenes/scenes.ts";
import { isUnusedByMethod } from "../../../scenes/unused.ts";
import type { SettingName } from "../../../settings/schema.ts";
import { settingsOnShow } from "../../../store/panes.ts";
import { presentedSettings, useScreen } from "../../../store/screen.ts";
import { type AppState, reset, setSettings, useStore } from "../../../store/store.ts";
import { VIEW_RULES } from "../../../store/viewRules.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Select } from "../../kit/controls/Choice.tsx";
import { MeshButtons } from "../mesh/FileMenu.tsx";
import { MeshPanel } from "../mesh/MeshPanel.tsx";
import { OwnButton, OwnPanel } from "../mesh/own/OwnProblem.tsx";
import { late } from "../../kit/late.ts";
import { Section } from "../../kit/workbench/Workbench.tsx";
import { Checks } from "./Checks.tsx";
import { Control } from "./Control.tsx";
import styles from "./panel.module.css";
import { RunInTime } from "./RunInTime.tsx";
import { CONTROL_NAMES, type ControlName, SETTING_CONTROLS, type SettingControl } from "./settingControls.ts";

const CavityTable = late(() => import("./CavityTable.tsx"));

/** Where a view wants a control other than in its usual place. */
export type Places = Partial<Record<ControlName, SettingControl["place"] | "nowhere">>;

/** The controls that no method on show uses step aside, apart from those that say so themselves. */
function unusedByMethods(state: AppState): ControlName[] {
  const shown = settingsOnShow(state);
  return CONTROL_NAMES.filter(
    (name) =>
      !SETTING_CONTROLS[name].idleTitle &&
      shown.length > 0 &&
      shown.every((settings) => isUnusedByMethod(name, settings)),
  );
}

/** On a built-in mesh, a problem of one's own is entered and left by buttons. */
function controlsInUse({ settings }: AppState): readonly SettingName[] {
  const scene = SCENES[settings.scene];
  return isOwn(settings)
    ? ownUses(scene, settings).filter((name) => name !== "problem" || scene.needsMesh)
    : scene.uses;
}

/** The controls of one place, for the settings that the scene uses. A presented step's own are main controls. */
export function Controls({ place, places }: { place: SettingControl["place"]; places?: Places }) {
  const uses = useStore(useShallow(controlsInUse));
  const unused = useStore(useShallow(unusedByMethods));
  const ofStep = useScreen(presentedSettings);
  function placeOf(name: ControlName) {
    if (unused.includes(name)) return "nowhere";
    const usual = places?.[name] ?? SETTING_CONTROLS[name].place;
    return usual !== "nowhere" && ofStep?.includes(name) ? "main" : usual;
  }
  return CONTROL_NAMES.filter((name) => uses.includes(name) && placeOf(name) === place).map((name) => (
    <Control key={name} name={name} />
  ));
}

function SceneChooser() {
  const [view, scene] = useStore(useShallow((state) => [state.view, state.settings.scene] as const));
  const hasMesh = useStore((state) => state.imported !== undefined);
  const offered = new Set([
    ...VIEW_RULES[view].scenes.filter((scene) => hasMesh || !needsMesh({ scene })),
    scene,
  ]);
  const options = [...offered].map((value) => ({ value, label: SCENES[value].title }));
  return (
    <div className={styles.scene}>
      <Select label="Scene" options={options} value={scene} onChange={(scene) => setSettings({ scene })} />
      <Button icon={RotateCcw} title="Back to this scene's defaults" onClick={reset}>
        Reset
      </Button>
    </div>
  );
}

interface SettingsPanelProps {
  places?: Places;
  underScene?: ReactNode;
  children?: ReactNode;
}

/** The scene and its settings, then the view's own sections, then the rarer settings. */
export function SettingsPanel({ places, underScene, children }: SettingsPanelProps) {
  const isCavity = useStore(
    ({ settings }) => SCENES[settings.scene].probes !== undefined && !isOwn(settings) && !isFilm(settings),
  );
  const takesMeshes = useStore((state) =>
    VIEW_RULES[state.view].scenes.some((scene) => needsMesh({ scene })),
  );
  return (
    <>
      <Section title="Scene">
        <SceneChooser />
        {takesMeshes && <MeshButtons />}
        <Controls place="scene" places={places} />
        <Suspense>{isCavity && <CavityTable />}</Suspense>
        {underScene}
        <RunInTime />
      </Section>
      <OwnPanel />
      <Checks place="section" />
      <MeshPanel />
      {children}
      <Section title="More settings" folded>
        <Controls place="more" places={places} />
        <Checks place="more" />
        {takesMeshes && <OwnButton />}
      </Section>
    </>
  );
}
