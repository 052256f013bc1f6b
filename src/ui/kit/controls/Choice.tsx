/** Controls that choose among a few values. */
import { type ReactNode, useId } from "react";
import styles from "./controls.module.css";
import { Subscripts } from "./Subscripts.tsx";

interface Option<Value> {
  value: Value;
  /** Plain text; what follows an underscore is a subscript. */
  label: string;
  hint?: string;
}

interface ChoiceProps<Value> {
  /** The accessible name. */
  label: string;
  options: readonly Option<Value>[];
  value: Value;
  onChange(value: Value): void;
}

/** One of a few, all in sight. */
export function Segmented<Value>({ label, options, value, onChange }: ChoiceProps<Value>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.segmented}>
      {options.map((option, index) => (
        <label key={index} title={option.hint}>
          <input
            type="radio"
            name={name}
            aria-label={option.label}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <Subscripts>{option.label}</Subscripts>
        </label>
      ))}
    </div>
  );
}

/** One of many. As a `title` it looks like a heading that can be changed. */
export function Select<Value extends string>(props: ChoiceProps<Value> & { variant?: "plain" | "title" }) {
  const { label, options, value, onChange, variant = "plain" } = props;
  return (
    <select
      aria-label={label}
      className={styles.select}
      data-variant={variant}
      value={value}
      onChange={(event) => onChange(options[event.target.selectedIndex].value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

/** Any number of a few. */
export function Chips<Value>(
  props: Omit<ChoiceProps<readonly Value[]>, "options"> & { options: readonly Option<Value>[] },
) {
  const { label, options, value: chosen, onChange } = props;
  const toggle = (value: Value) =>
    onChange(chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value]);
  return (
    <div role="group" aria-label={label} className={styles.chips}>
      {options.map(({ value, label, hint }) => (
        <button
          key={label}
          type="button"
          title={hint}
          aria-pressed={chosen.includes(value)}
          onClick={() => toggle(value)}
        >
          <Subscripts>{label}</Subscripts>
        </button>
      ))}
    </div>
  );
}

export function Switch({
  on,
  onChange,
  children,
}: {
  on: boolean;
  onChange(on: boolean): void;
  children: ReactNode;
}) {
  return (
    <label className={styles.switch}>
      <input
        type="checkbox"
        role="switch"
        checked={on}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}

/** A control under its title, with a line of explanation beneath. */
export function Labelled({ title, note, children }: { title: string; note?: string; children: ReactNode }) {
  return (
    <div className={styles.labelled}>
      <Subscripts>{title}</Subscripts>
      {children}
      {note && (
        <p>
          <Subscripts>{note}</Subscripts>
        </p>
      )}
    </div>
  );
}
