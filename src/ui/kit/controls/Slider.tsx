import type { CSSProperties, KeyboardEvent, ReactNode } from "react";
import { toKeyboard } from "../../../notation/numbers.ts";
import type { SliderScale } from "./scales.ts";
import styles from "./Slider.module.css";
import { Subscripts } from "./Subscripts.tsx";
import { TextBox } from "./TextBox.tsx";

interface SliderProps {
  /** The symbol of the formulas, such as "x₀". */
  symbol?: string;
  title: string;
  value: number;
  /** It has no effect at present, and looks so. */
  isIdle?: boolean;
  scale: SliderScale;
  format(value: number): string;
  /** Reads the typed box. Throws an InputError. */
  parse(text: string): number;
  onChange(value: number): void;
  /** Called when the user takes hold of the thumb or the box, before any change. */
  onTake?(): void;
  /** What Shift with an arrow key adds to the value. */
  fineStep?: number;
  /** Drawn above the track, over the thumb's whole way. */
  plot?: ReactNode;
  /** Buttons beside the box. */
  actions?: ReactNode;
  /** A row under the track. A phone shows it only while its sheet is open. */
  children?: ReactNode;
}

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** A slider with a box to type in. Both take their name from the symbol, or else from the title. */
export function Slider(props: SliderProps) {
  const { symbol, title, value, scale, format, parse, onChange, onTake, fineStep, plot, actions, children } =
    props;
  const { min, max, step } = scale;
  const position = Math.min(max, Math.max(min, scale.positionOf(value)));
  // Set on the two elements that use it: on their parent it would restyle the whole control in a drag.
  const at = { "--at": (position - min) / (max - min) } as CSSProperties;
  const name = symbol ? `${symbol}, ${title}` : title;

  function stepFinely(event: KeyboardEvent) {
    if (!fineStep || !event.shiftKey || !(event.key in ARROWS)) return;
    event.preventDefault();
    onChange(Number((value + ARROWS[event.key] * fineStep).toFixed(12)));
  }

  return (
    <div
      className={styles.slider}
      data-idle={props.isIdle}
      onFocus={({ target }) => target instanceof HTMLInputElement && onTake?.()}
    >
      <span className={styles.name}>
        {symbol && (
          <b>
            <Subscripts>{symbol}</Subscripts>
          </b>
        )}
        <span>{title}</span>
      </span>
      <div className={styles.track}>
        {plot && (
          <div className={styles.plot}>
            {plot}
            <span className={styles.cursor} style={at} />
          </div>
        )}
        <input
          type="range"
          style={at}
          aria-label={name}
          aria-valuetext={format(value)}
          min={min}
          max={max}
          step={step}
          value={position}
          onChange={(event) => onChange(scale.valueAt(event.target.valueAsNumber))}
          onKeyDown={stepFinely}
          onPointerDown={onTake}
        />
      </div>
      <span className={styles.value}>
        {actions}
        <TextBox label={name} text={format(value)} onCommit={(text) => onChange(parse(toKeyboard(text)))} />
      </span>
      {children && (
        <div className={styles.below} data-secondary>
          {children}
        </div>
      )}
    </div>
  );
}
