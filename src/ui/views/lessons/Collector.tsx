import { Check, Plus } from "lucide-react";
import { type SubmitEvent, useState } from "react";
import { needsMesh } from "../../../scenes/scenes.ts";
import { LONGEST } from "../../../lessons/lessonFile.ts";
import { readState, stateText } from "../../../lessons/states.ts";
import { InputError } from "../../../solver/inputError.ts";
import { notify } from "../../../store/notices.ts";
import { setView, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { type Destination, useCollecting } from "../../parts/lessons/collecting.ts";
import { addSteps, editStep, useDraft } from "./draft.ts";
import styles from "./editor.module.css";
import { reporting } from "../../parts/lessons/ownLessons.ts";

function stateOnShow(): string {
  const state = useStore.getState();
  const text = stateText(state);
  if (text.length > LONGEST.state) throw new InputError("Its link is too long for a lesson.");
  // A state that cannot be read back would cost the whole draft at the next visit.
  readState(text);
  if (needsMesh(state.settings))
    notify("warning", "A lesson cannot hold your mesh. Hand out its file too, to be opened first.");
  return text;
}

function backToEditor(): void {
  useCollecting.setState({ into: undefined, returning: true });
  setView("lessons");
}

function NewSteps() {
  const count = useDraft(({ steps }) => steps.length);
  const [text, setText] = useState("");
  function add(event: SubmitEvent) {
    event.preventDefault();
    reporting("This state was not added.", () => {
      addSteps([{ text, state: stateOnShow() }]);
      setText("");
    });
  }
  return (
    <form className={styles.collector} aria-label="Collect states" onSubmit={add}>
      <strong role="status">Your lesson: step {count + 1}</strong>
      <input
        type="text"
        aria-label="Caption"
        placeholder="Set up a picture, and say what it shows"
        maxLength={LONGEST.text}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Button type="submit" icon={Plus} variant="primary">
        Add this state
      </Button>
      <Button onClick={backToEditor}>Done</Button>
    </form>
  );
}

function NewState({ into: { id, key }, number }: { into: Exclude<Destination, string>; number: number }) {
  function keep() {
    reporting("This state was not kept.", () => {
      editStep(id, { [key]: stateOnShow() });
      backToEditor();
    });
  }
  return (
    <section className={styles.collector} aria-label="Change a state">
      <strong>
        Set up the picture for {key === "answerState" && "the answer of "}step {number}
      </strong>
      <Button icon={Check} variant="primary" onClick={keep}>
        Keep this state
      </Button>
      <Button onClick={backToEditor}>Cancel</Button>
    </section>
  );
}

/** The bar that takes the state on show into the draft. */
export default function Collector() {
  const into = useCollecting((state) => state.into);
  const steps = useDraft((draft) => draft.steps);
  if (typeof into !== "object") return <NewSteps />;
  const number = steps.findIndex(({ id }) => id === into.id) + 1;
  return number > 0 ? <NewState into={into} number={number} /> : <NewSteps />;
}
