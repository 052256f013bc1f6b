import { CONDITION_KINDS, type ConditionKind } from "../../../../settings/boundary.ts";
import { InputError } from "../../../../solver/inputError.ts";
import { notify } from "../../../../store/notices.ts";
import { Segmented, Select } from "../../../kit/controls/Choice.tsx";
import { TextBox } from "../../../kit/controls/TextBox.tsx";
import styles from "./own.module.css";
import { setCondition } from "./ownEditing.ts";

interface Kind {
  label: string;
  /** What is typed, and what it starts as. */
  value?: [name: string, first: string];
}

const KINDS: Record<ConditionKind | "exact" | "mixed", Kind> = {
  wall: { label: "Wall" },
  slip: { label: "Slip" },
  velocity: { label: "Velocity", value: ["v =", "1, 0"] },
  parabola: { label: "Parabola", value: ["peak", "1"] },
  pressure: { label: "Pressure", value: ["p =", "0"] },
  exact: { label: "Exact" },
  mixed: { label: "Mixed" },
};
type KindName = keyof typeof KINDS;

interface ConditionEditorProps {
  /** A part or a group. */
  name: string;
  /** The conditions of its parts. */
  texts: (string | undefined)[];
  hasExact: boolean;
  /** With all choices in sight, and not in a menu. */
  open?: boolean;
}

/** The kind of condition on a part or a group, and its formulas. */
export function ConditionEditor({ name, texts, hasExact, open }: ConditionEditorProps) {
  const [word, ...formulas] = (new Set(texts).size > 1 ? "mixed" : (texts[0] ?? "exact")).split(" ");
  const kind = word as KindName;
  const offered = new Set<KindName>([...CONDITION_KINDS, ...(hasExact ? (["exact"] as const) : []), kind]);
  const options = [...offered].map((value) => ({ value, label: KINDS[value].label }));
  const Chooser = open ? Segmented<KindName> : Select<KindName>;
  const { value } = KINDS[kind];
  function choose(chosen: KindName): void {
    try {
      setCondition(name, chosen === "exact" ? undefined : `${chosen} ${KINDS[chosen].value?.[1] ?? ""}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notify("warning", "That is too many parts to list. Put them into one physical group.");
    }
  }
  return (
    <>
      <Chooser label={`Condition on ${name}`} options={options} value={kind} onChange={choose} />
      {value && !(hasExact && kind === "pressure") && (
        <div className={styles.value} data-role={kind}>
          <span>{value[0]}</span>
          <TextBox
            label={`${KINDS[kind].label} on ${name}`}
            text={formulas.join(" ")}
            onCommit={(typed) => setCondition(name, `${kind} ${typed}`)}
          />
        </div>
      )}
    </>
  );
}
