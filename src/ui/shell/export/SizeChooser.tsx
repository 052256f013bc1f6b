import { parseInRange } from "../../../settings/parse.ts";
import { Select } from "../../kit/controls/Choice.tsx";
import { TextBox } from "../../kit/controls/TextBox.tsx";
import styles from "./export.module.css";
import type { Size } from "./figure.ts";

const SIDES = { least: 240, most: 8192 };

const PRESETS = [
  { value: "HD", width: 1280, height: 720 },
  { value: "Full HD", width: 1920, height: 1080 },
  { value: "4K", width: 3840, height: 2160 },
  { value: "Square", width: 2000, height: 2000 },
];

export function SizeChooser({ size, onChange }: { size: Size; onChange(size: Size): void }) {
  const preset = PRESETS.find(({ width, height }) => width === size.width && height === size.height);
  const names = [...PRESETS.map(({ value }) => value), ...(preset ? [] : ["Custom"])];

  function choose(name: string) {
    const { width, height } = PRESETS.find(({ value }) => value === name) ?? size;
    onChange({ width, height });
  }
  const box = (side: keyof Size, label: string) => (
    <TextBox
      label={`${label} in pixels`}
      text={String(size[side])}
      onCommit={(text) =>
        onChange({ ...size, [side]: Math.round(parseInRange(label, text, SIDES.least, SIDES.most)) })
      }
    />
  );

  return (
    <div className={styles.size}>
      <Select
        label="Size"
        options={names.map((value) => ({ value, label: value }))}
        value={preset?.value ?? "Custom"}
        onChange={choose}
      />
      {box("width", "Width")} × {box("height", "Height")} pixels
    </div>
  );
}
