import { memo } from "react";
import { formatTyped } from "../../../notation/numbers.ts";
import { parseInRange } from "../../../settings/parse.ts";
import { parseSetting, SCHEMA, type Setting } from "../../../settings/schema.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Labelled, Segmented, Switch } from "../../kit/controls/Choice.tsx";
import { linearScale } from "../../kit/controls/scales.ts";
import { Slider } from "../../kit/controls/Slider.tsx";
import { TextBox } from "../../kit/controls/TextBox.tsx";
import { PlayButton } from "../instruments/PlayButton.tsx";
import { stopPlaying } from "../instruments/player.ts";
import { SWEEP_NAMES } from "../instruments/playValues.ts";
import { type ControlName, SETTING_CONTROLS } from "./settingControls.ts";

/** The control of one setting, bound to the store. */
export const Control = memo(function Control({ name }: { name: ControlName }) {
  const { symbol, scale, limit, fineStep, labels, note, idleTitle, Custom } = SETTING_CONTROLS[name];
  const idle = useStore((state) => idleTitle?.(state));
  const title = idle ?? SETTING_CONTROLS[name].title;
  const value = useStore((state) => state.settings[name]);
  const noteText = useStore((state) => note?.(state.settings));
  const { choices, range: [min, largest] = [0, 1], format }: Setting<typeof value> = SCHEMA[name];
  const max = useStore((state) => limit?.(state.settings) ?? largest);
  const set = (chosen: typeof value) => setSettings({ [name]: chosen });
  const swept = SWEEP_NAMES.find((sweep) => sweep === name);

  if (Custom) return <Custom />;
  if (typeof value === "boolean")
    return (
      <Switch on={value} onChange={set}>
        {title}
      </Switch>
    );
  if (typeof value === "number" && !choices)
    return (
      <Slider
        {...{ symbol, title, value, fineStep }}
        isIdle={idle !== undefined}
        scale={scale ?? linearScale(min, max, (max - min) / 100)}
        format={name === "H" ? format : formatTyped}
        parse={(text) => (limit ? parseInRange(name, text, min, max) : Number(parseSetting(name, text)))}
        onChange={set}
        onTake={swept && (() => stopPlaying(swept))}
        actions={swept && <PlayButton name={swept} symbol={symbol ?? title} />}
      />
    );
  const options = choices?.map((choice) => ({
    value: choice,
    label: labels?.[String(choice)] ?? String(choice),
  }));
  return (
    <Labelled title={title} note={noteText}>
      {options ? (
        <Segmented label={title} options={options} value={value} onChange={set} />
      ) : (
        <TextBox label={title} text={String(value)} onCommit={(text) => set(parseSetting(name, text))} />
      )}
    </Labelled>
  );
});
