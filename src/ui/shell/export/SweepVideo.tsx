import { Clapperboard } from "lucide-react";
import { useState } from "react";
import { formatTyped } from "../../../notation/numbers.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Segmented, Select, Switch } from "../../kit/controls/Choice.tsx";
import { SWEEP_NAMES, type SweepName, sweepValues } from "../../parts/instruments/playValues.ts";
import styles from "./export.module.css";
import type { Sweep } from "./pictures.ts";

const SYMBOLS: Record<SweepName, string> = { x0: "x₀", thin: "thin", gamma: "γ" };
const FRAME_COUNTS = [11, 51, 126];

/** Evenly spread, with both ends. */
const someOf = (values: number[], count: number) =>
  Array.from({ length: count }, (_, k) => values[Math.round((k * (values.length - 1)) / (count - 1))]);

export function SweepVideo({ onExport }: { onExport(sweep: Sweep): void }) {
  // While a film is made the settings run through it, so these are the ones from before.
  const [settings] = useState(() => useStore.getState().settings);
  const names = SWEEP_NAMES.filter((name) => SCENES[settings.scene].uses.includes(name));
  const [name, setName] = useState(names.includes("thin") ? "thin" : names[0]);
  const [wanted, setWanted] = useState(Infinity);
  const [keepScale, setKeepScale] = useState(false);
  const all = sweepValues(name, settings);
  const counts = [...FRAME_COUNTS.filter((count) => count < all.length), all.length];
  const count = counts.includes(wanted) ? wanted : all.length;
  const [from, to] = [all[0], all[all.length - 1]].map(formatTyped);
  return (
    <>
      <div className={styles.row}>
        <Segmented
          label="Setting to sweep"
          options={names.map((value) => ({ value, label: SYMBOLS[value] }))}
          value={name}
          onChange={setName}
        />
        <Select
          label="Frames"
          options={counts.map((value) => ({ value: String(value), label: `${value} frames` }))}
          value={String(count)}
          onChange={(text) => setWanted(Number(text))}
        />
        <Button icon={Clapperboard} onClick={() => onExport({ name, values: someOf(all, count), keepScale })}>
          Export video
        </Button>
      </div>
      <p>
        {SYMBOLS[name]} runs from {from} to {to}. Every frame is solved in full.
      </p>
      <Switch on={keepScale} onChange={setKeepScale}>
        Keep the present colour scale, and hatch what it clips
      </Switch>
    </>
  );
}
