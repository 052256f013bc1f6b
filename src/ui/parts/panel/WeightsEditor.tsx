import { useId, useState } from "react";
import { FormulaError } from "../../../formula/formulaError.ts";
import { withDefaults } from "../../../scenes/resolve.ts";
import { parseSetting } from "../../../settings/schema.ts";
import { InputError } from "../../../solver/inputError.ts";
import { CELL_SIZES } from "../../../solver/methods/method.ts";
import { METHOD_NAMES, methodLabel, METHODS } from "../../../solver/methods/methods.ts";
import { useStore } from "../../../store/store.ts";
import { Labelled, Select } from "../../kit/controls/Choice.tsx";
import { Pointer } from "../shapes/FormulaBox.tsx";
import { setWeights } from "./methodChoice.ts";
import styles from "./panel.module.css";

const HELP =
  "One term a line. mean acts on anisotropic edges, jump on regular edges, and cell in anisotropic cells; “jump everywhere” and “cell everywhere” act on all. Two weights are across and along. Sizes: h_n, h_tau, H, h_max, h_min, area.";

const STARTS = METHOD_NAMES.flatMap((stab) =>
  CELL_SIZES.slice(0, METHODS[stab].uses.includes("cellSize") ? undefined : 1).flatMap((cellSize) => {
    const value = METHODS[stab].asWeights?.(withDefaults({ cellSize }));
    return value ? { value, label: `Start from ${methodLabel({ stab, cellSize }).replace("_", " ")}` } : [];
  }),
);

/** The weights are solved as they are typed. While they cannot be read, the last good ones stay. */
export function WeightsEditor() {
  const messageId = useId();
  const weights = useStore((state) => state.settings.weights);
  const [draft, setDraft] = useState<{ typed: string; over: string; error?: InputError }>();
  if (draft && draft.over !== weights) setDraft(undefined);
  const text = draft?.typed ?? weights.replaceAll("; ", "\n");

  function type(typed: string) {
    try {
      const read = parseSetting("weights", typed);
      setDraft({ typed, over: read });
      setWeights(read);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ typed, over: weights, error });
    }
  }

  function startFrom(start: string) {
    setDraft(undefined);
    setWeights(start);
  }

  const isTyped = !STARTS.some(({ value }) => value === weights);
  const options = isTyped ? [{ value: weights, label: "Start from…" }, ...STARTS] : STARTS;
  const error = draft?.error;
  return (
    <Labelled title="Weights of your own method">
      <Select label="Weights to start from" options={options} value={weights} onChange={startFrom} />
      <textarea
        className={styles.weights}
        aria-label="Weights of your own method"
        aria-invalid={error !== undefined}
        aria-describedby={messageId}
        rows={3}
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={(event) => type(event.target.value)}
      />
      <p id={messageId} role={error && "alert"} className={error && styles.fault}>
        {error instanceof FormulaError ? (
          <Pointer text={text.trim()} error={error} />
        ) : (
          (error?.message ?? HELP)
        )}
      </p>
    </Labelled>
  );
}
