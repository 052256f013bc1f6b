import { Copy, FileUp, Link, Play, Plus, Save, Trash2, Undo2 } from "lucide-react";
import { lessonFor } from "../../../lessons/course.ts";
import { LONGEST } from "../../../lessons/lessonFile.ts";
import { isSealed } from "../../../store/lessonParams.ts";
import { setView, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { useCollecting } from "../../parts/lessons/collecting.ts";
import { addSteps, deleteDraft, setTitle, undoDeletion, useDraft } from "./draft.ts";
import styles from "./editor.module.css";
import { closeLesson } from "../../parts/lessons/navigation.ts";
import {
  chooseLessonFile,
  copyLessonLink,
  playLesson,
  reporting,
  saveLesson,
} from "../../parts/lessons/ownLessons.ts";
import { StepEditor } from "./StepEditor.tsx";

function collect(): void {
  closeLesson();
  useCollecting.setState({ into: "new step" });
  setView("explore");
}

function copyOpenLesson(): void {
  const { steps, title } = lessonFor(useStore.getState().lesson);
  addSteps(steps, title);
  closeLesson();
}

/** The editor lies below the course, so it comes into sight when its writer returns to it. */
function showIfReturning(editor: HTMLElement | null): void {
  if (!editor || !useCollecting.getState().returning) return;
  useCollecting.setState({ returning: false });
  editor.closest("section")?.scrollIntoView();
}

export function DraftEditor() {
  const draft = useDraft();
  const { title, steps, beforeDeletion } = draft;
  const hasOwnLessonOpen = useStore((state) => isSealed(state.lesson));
  const isEmpty = steps.length === 0;
  return (
    <div ref={showIfReturning} className={styles.editor}>
      <div className={styles.actions}>
        <Button icon={Plus} variant={isEmpty ? "primary" : "plain"} onClick={collect}>
          Collect states
        </Button>
        <Button icon={FileUp} onClick={chooseLessonFile}>
          Open a lesson file…
        </Button>
        {hasOwnLessonOpen && (
          <Button icon={Copy} onClick={() => reporting("The steps were not copied.", copyOpenLesson)}>
            Copy the open lesson into the draft
          </Button>
        )}
      </div>
      {!isEmpty && (
        <>
          <label className={styles.field}>
            <span>Title of the lesson</span>
            <input
              type="text"
              maxLength={LONGEST.title}
              value={title}
              onChange={({ target }) => setTitle(target.value)}
            />
          </label>
          <ol>
            {steps.map((step, index) => (
              <StepEditor key={step.id} {...{ step, index }} count={steps.length} />
            ))}
          </ol>
        </>
      )}
      <div className={styles.footer}>
        {!isEmpty && (
          <>
            <Button
              icon={Play}
              variant="primary"
              onClick={() => reporting("It cannot be played.", () => playLesson(draft))}
            >
              Play
            </Button>
            <Button icon={Link} onClick={() => reporting("There is no link.", () => copyLessonLink(draft))}>
              Copy link
            </Button>
            <Button icon={Save} onClick={() => saveLesson(draft)}>
              Save file
            </Button>
            <Button icon={Trash2} variant="quiet" onClick={deleteDraft}>
              Delete the draft
            </Button>
          </>
        )}
        {beforeDeletion && (
          <Button icon={Undo2} onClick={undoDeletion}>
            Undo the deletion
          </Button>
        )}
      </div>
    </div>
  );
}
