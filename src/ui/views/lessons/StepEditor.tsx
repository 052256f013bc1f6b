import { ArrowDown, ArrowUp, Image, Trash2, X } from "lucide-react";
import { useState } from "react";
import { LONGEST } from "../../../lessons/lessonFile.ts";
import { readState, settingsIn } from "../../../lessons/states.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Maths } from "../../kit/maths/Maths.tsx";
import { Prose } from "../../kit/maths/Prose.tsx";
import { VIEW_RULES } from "../../../store/viewRules.ts";
import { useCollecting } from "../../parts/lessons/collecting.ts";
import { deleteStep, type DraftStep, editStep, swapSteps } from "./draft.ts";
import styles from "./editor.module.css";
import { showState } from "../../parts/lessons/navigation.ts";

const LABELS = {
  title: "Heading",
  text: "Caption",
  formula: "Formula, in TeX",
  question: "Question",
  answer: "Answer",
};

function Field({ step, name, rows }: { step: DraftStep; name: keyof typeof LABELS; rows: number }) {
  const text = step[name] ?? "";
  const hasMaths = name === "formula" ? text !== "" : text.includes("$");
  return (
    <div>
      <label className={styles.field}>
        <span>{LABELS[name]}</span>
        <textarea
          rows={rows}
          maxLength={LONGEST[name]}
          value={text}
          onChange={({ target }) => editStep(step.id, { [name]: target.value })}
        />
      </label>
      {hasMaths && (
        <div className={styles.preview}>
          {name === "formula" ? <Maths tex={text} block /> : <Prose text={text} />}
        </div>
      )}
    </div>
  );
}

/** Such as "Compare, Thin layers". */
function describeState(text: string): string {
  const state = readState(text);
  const subject = state.view === "studies" ? state.study : SCENES[settingsIn(state).scene].title;
  return `${VIEW_RULES[state.view].label}, ${subject}`;
}

function StateButton({ step, name }: { step: DraftStep; name: "state" | "answerState" }) {
  const state = step[name];
  function open() {
    showState(state ?? step.state);
    useCollecting.setState({ into: { id: step.id, key: name } });
  }
  return (
    <Button icon={Image} className={styles.state} title={state && `See or change: ${state}`} onClick={open}>
      <span>{state ? describeState(state) : "Give the answer a picture"}</span>
    </Button>
  );
}

export function StepEditor({ step, index, count }: { step: DraftStep; index: number; count: number }) {
  const [startsOpen] = useState(
    Boolean(step.title || step.formula || step.question || step.answer || step.answerState),
  );
  const move = (way: number) => () => swapSteps(index, index + way);
  return (
    <li className={styles.step} aria-label={`Step ${index + 1}`}>
      <div className={styles.stepHead}>
        <b>{index + 1}</b>
        <StateButton step={step} name="state" />
        <Button icon={ArrowUp} label="Move up" variant="quiet" disabled={index === 0} onClick={move(-1)} />
        <Button
          icon={ArrowDown}
          label="Move down"
          variant="quiet"
          disabled={index === count - 1}
          onClick={move(1)}
        />
        <Button icon={Trash2} label="Delete the step" variant="quiet" onClick={() => deleteStep(step.id)} />
      </div>
      <Field step={step} name="text" rows={2} />
      <details open={startsOpen}>
        <summary>Heading, formula and question</summary>
        <div className={styles.more}>
          <Field step={step} name="title" rows={1} />
          <Field step={step} name="formula" rows={1} />
          <Field step={step} name="question" rows={2} />
          <Field step={step} name="answer" rows={2} />
          <div className={styles.stepHead}>
            <StateButton step={step} name="answerState" />
            {step.answerState && (
              <Button
                icon={X}
                label="Remove the answer's picture"
                variant="quiet"
                onClick={() => editStep(step.id, { answerState: undefined })}
              />
            )}
          </div>
        </div>
      </details>
    </li>
  );
}
