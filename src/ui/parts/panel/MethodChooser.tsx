import { METHOD_NAMES, METHODS, type MethodName, PAPER_METHODS } from "../../../solver/methods/methods.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Labelled, Segmented, Select } from "../../kit/controls/Choice.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { menuName, startOwnMethodFrom } from "./methodChoice.ts";
import styles from "./panel.module.css";

const OF_THE_PAPER = PAPER_METHODS.map((value) => ({ value, label: METHODS[value].label }));
const ALL = METHOD_NAMES.map((value) => ({ value, label: menuName(value) }));

function choose(stab: MethodName): void {
  if (stab === "own") startOwnMethodFrom(useStore.getState().settings);
  setSettings({ stab });
}

/** The paper's three, and in the last segment a menu of all methods. */
export function MethodChooser() {
  const stab = useStore((state) => state.settings.stab);
  const isOther = !PAPER_METHODS.includes(stab);
  return (
    <Labelled title="Method" note={`${METHODS[stab].summary}.`}>
      <div className={styles.methods}>
        <Segmented label="Stabilisation" options={OF_THE_PAPER} value={stab} onChange={choose} />
        <div className={styles.otherMethods} data-chosen={isOther}>
          <Select label="All methods" options={ALL} value={stab} onChange={choose} />
          <span aria-hidden>
            <Subscripts>{isOther ? METHODS[stab].label : "Other"}</Subscripts>
          </span>
        </div>
      </div>
    </Labelled>
  );
}
