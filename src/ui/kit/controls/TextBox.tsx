import { type KeyboardEvent, useId, useState } from "react";
import { InputError } from "../../../solver/inputError.ts";
import styles from "./controls.module.css";

interface TextBoxProps {
  /** The accessible name. */
  label: string;
  text: string;
  /** Called on Enter and on leaving the box. An InputError is shown, and the typed text stays. */
  onCommit(text: string): void;
  className?: string;
  /** For a box that appears on a click. */
  takesFocus?: boolean;
}

export function TextBox({ label, text, onCommit, className = "", takesFocus }: TextBoxProps) {
  const messageId = useId();
  const [draft, setDraft] = useState<{ typed: string; over: string; problem?: string }>();
  // A value that changes by other means, such as its slider, ends the typing.
  if (draft && draft.over !== text) setDraft(undefined);

  function commit() {
    if (!draft) return;
    try {
      onCommit(draft.typed);
      setDraft(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ ...draft, problem: error.message });
    }
  }

  function onKeyDown({ key }: KeyboardEvent) {
    if (key === "Enter") commit();
    if (key === "Escape") setDraft(undefined);
  }

  return (
    <span className={`${styles.textBox} ${className}`}>
      <input
        type="text"
        aria-label={label}
        aria-invalid={draft?.problem !== undefined}
        aria-describedby={draft?.problem && messageId}
        autoFocus={takesFocus}
        onFocus={({ target }) => takesFocus && target.select()}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={draft?.typed ?? text}
        onChange={(event) => setDraft({ typed: event.target.value, over: text })}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      {draft?.problem && (
        <span id={messageId} role="alert">
          {draft.problem}
        </span>
      )}
    </span>
  );
}
