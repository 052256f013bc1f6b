import { useId } from "react";
import { findShape, SHAPE_NAMES, SHAPES } from "../../../settings/shapes.ts";
import { parseSetting } from "../../../settings/schema.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Labelled } from "../../kit/controls/Choice.tsx";
import controls from "../../kit/controls/controls.module.css";
import { FormulaBox } from "./FormulaBox.tsx";
import { ShapeIcon } from "./ShapeIcon.tsx";
import styles from "./shapes.module.css";

const choose = (text: string) => setSettings({ shape: parseSetting("shape", text) });

/** The control of the setting `shape`. */
export function ShapeChooser() {
  const group = useId();
  const shape = useStore((state) => state.settings.shape);
  const named = findShape(shape);
  return (
    <Labelled title={`Obstacle: ${named ? SHAPES[named].label.toLowerCase() : "your formula"}`}>
      <div role="radiogroup" aria-label="Obstacle" className={`${controls.segmented} ${styles.shapes}`}>
        {SHAPE_NAMES.map((name) => (
          <label key={name} title={SHAPES[name].label}>
            <input
              type="radio"
              name={group}
              aria-label={SHAPES[name].label}
              checked={name === named}
              onChange={() => choose(name)}
            />
            <ShapeIcon name={name} />
          </label>
        ))}
      </div>
      <FormulaBox shape={shape} onCommit={choose} />
    </Labelled>
  );
}
