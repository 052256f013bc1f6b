import { useMemo } from "react";
import { withDefaults } from "../../../../scenes/resolve.ts";
import { parseSetting } from "../../../../settings/schema.ts";
import { setSettings, useStore } from "../../../../store/store.ts";
import { Switch } from "../../../kit/controls/Choice.tsx";
import { logScale } from "../../../kit/controls/scales.ts";
import { Slider } from "../../../kit/controls/Slider.tsx";
import { formatTyped } from "../../../../notation/numbers.ts";
import { Section } from "../../../kit/workbench/Workbench.tsx";
import { isEndless } from "../film/filmCases.ts";

/** Its scale lies round the scene's default. */
function TimeSlider({ name, symbol, title }: { name: "dt" | "end"; symbol: string; title: string }) {
  const scene = useStore((state) => state.settings.scene);
  const value = useStore((state) => state.settings[name]);
  const scale = useMemo(() => {
    const usual = withDefaults({ scene })[name];
    return logScale(usual / 20, 5 * usual);
  }, [scene, name]);
  return (
    <Slider
      {...{ symbol, title, value, scale }}
      format={formatTyped}
      parse={(text) => parseSetting(name, text)}
      onChange={(chosen) => setSettings({ [name]: chosen })}
    />
  );
}

export function TimeControls() {
  const upwind = useStore((state) => state.settings.upwind);
  const endless = useStore(isEndless);
  return (
    <Section title="Time">
      <TimeSlider name="dt" symbol="Δt" title="Time step" />
      <Switch on={upwind} onChange={(upwind) => setSettings({ upwind })}>
        Stabilise the convection
      </Switch>
      <Switch
        on={!endless}
        onChange={(on) => setSettings({ end: on ? useStore.getState().settings.end : undefined })}
      >
        Stop at a final time
      </Switch>
      {!endless && <TimeSlider name="end" symbol="T" title="Final time" />}
    </Section>
  );
}
