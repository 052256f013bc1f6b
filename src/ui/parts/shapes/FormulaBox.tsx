import { type KeyboardEvent, useId, useState } from "react";
import { parseFormula } from "../../../formula/formula.ts";
import { FormulaError } from "../../../formula/formulaError.ts";
import { findShape } from "../../../settings/shapes.ts";
import controls from "../../kit/controls/controls.module.css";
import styles from "./shapes.module.css";

/** How much of the formula is shown on either side of an error. */
const CONTEXT = 14;

function errorIn(text: string): FormulaError | undefined {
  try {
    if (!findShape(text)) parseFormula(text);
    return undefined;
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

export function Pointer({ text, error: { span, reason } }: { text: string; error: FormulaError }) {
  const end = Math.min(span.end, span.start + CONTEXT);
  return (
    <>
      <code>
        {span.start > CONTEXT && "…"}
        {text.slice(Math.max(0, span.start - CONTEXT), span.start)}
        <mark>{text.slice(span.start, end) || " "}</mark>
        {text.slice(end, end + CONTEXT)}
        {end + CONTEXT < text.length && "…"}
      </code>
      Character {span.start + 1}: {reason}
    </>
  );
}

interface FormulaBoxProps {
  /** The setting. The box is empty while it is a named shape. */
  shape: string;
  /** Gets only text that can be read. */
  onCommit(text: string): void;
}

/** A formula takes effect on Enter or on leaving the box. One with an error stays as typed, with the place marked. */
export function FormulaBox({ shape, onCommit }: FormulaBoxProps) {
  const messageId = useId();
  const [draft, setDraft] = useState<{ typed: string; over: string; refused?: boolean }>();
  if (draft && draft.over !== shape) setDraft(undefined);
  const formula = findShape(shape) ? "" : shape;
  const error = draft?.refused ? errorIn(draft.typed) : undefined;

  function commit(): FormulaError | undefined {
    const fault = draft?.typed.trim() ? errorIn(draft.typed) : undefined;
    if (draft?.typed.trim() && !fault) onCommit(draft.typed.trim());
    setDraft(draft && fault && { ...draft, refused: true });
    return fault;
  }

  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLInputElement>) {
    if (key === "Escape") setDraft(undefined);
    const span = key === "Enter" ? commit()?.span : undefined;
    if (span) currentTarget.setSelectionRange(span.start, span.end);
  }

  return (
    <div className={`${controls.textBox} ${styles.formula}`}>
      <input
        type="text"
        aria-label="Formula of the obstacle"
        aria-invalid={error !== undefined}
        aria-describedby={messageId}
        placeholder="or a formula: x² + 4y² < 0.16"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="go"
        value={draft?.typed ?? formula}
        onChange={(event) => setDraft({ ...draft, typed: event.target.value, over: shape })}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      {draft && error ? (
        <p id={messageId} role="alert">
          <Pointer text={draft.typed} error={error} />
        </p>
      ) : (
        <p id={messageId} hidden={!draft && !formula}>
          The obstacle is where the comparison holds or the value is negative; for an equation, its smaller
          side. Position and rotation move the formula's origin and axes.
        </p>
      )}
    </div>
  );
}
