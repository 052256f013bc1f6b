import { setParams } from "../../../store/store.ts";
import { changedChoices } from "../../../studies/choices.ts";
import { STUDIES } from "../../../studies/studies.ts";
import { Segmented } from "../../kit/controls/Choice.tsx";
import { Notation } from "../../kit/plot/Notation.tsx";
import { type Selection, selectionText, withChoice } from "./selection.ts";
import styles from "./studies.module.css";

/** A study's choices. Those that make up a set-up stand under it, each with its options in the set-ups' order. */
export function Choices(selection: Selection) {
  const { name, chosen } = selection;
  const { choices } = STUDIES[name];
  const changed = changedChoices(STUDIES[name], chosen);
  function control(choice: string) {
    const { label, options } = choices[choice];
    // A set-up that has been altered is none of the listed ones, and a click brings it back.
    const isAltered = changed.some((other) => choices[other].follows === choice);
    return (
      <div key={choice}>
        <span>
          <Notation text={label} />
        </span>
        <Segmented
          {...{ label, options }}
          value={isAltered ? "" : chosen[choice]}
          onChange={(value) => setParams({ study: selectionText(withChoice(selection, choice, value)) })}
        />
      </div>
    );
  }
  const names = Object.keys(choices).filter((choice) => !choices[choice].ofPlot);
  const details = names.filter((choice) => choices[choice].follows);
  return (
    <>
      <div className={styles.choices}>{names.filter((choice) => !details.includes(choice)).map(control)}</div>
      {details.length > 0 && (
        <fieldset className={`${styles.choices} ${styles.conventions}`}>
          <legend>Conventions: as reproduced on the left, as printed on the right</legend>
          {details.map(control)}
        </fieldset>
      )}
    </>
  );
}
