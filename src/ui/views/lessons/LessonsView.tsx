import { Play } from "lucide-react";
import { useEffect } from "react";
import { startOf } from "../../../lessons/course.ts";
import { LESSON_NAMES, LESSONS } from "../../../lessons/lessons.ts";
import { useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { DraftEditor } from "./DraftEditor.tsx";
import { markLessonsSeen } from "../../parts/lessons/LessonHint.tsx";
import { goTo } from "../../parts/lessons/navigation.ts";
import { useCover } from "./useCover.ts";
import styles from "./view.module.css";

const MINUTES = LESSON_NAMES.reduce((sum, name) => sum + LESSONS[name].minutes, 0);

function Cover({ state }: { state: string }) {
  const image = useCover(state);
  return (
    <i className={styles.cover} aria-busy={image === undefined}>
      {image && <img src={image} alt="" />}
    </i>
  );
}

function Course() {
  const open = useStore((state) => state.lesson);
  return (
    <ol className={styles.course}>
      {LESSON_NAMES.map((name, index) => (
        <li key={name}>
          <button type="button" aria-current={name === open} onClick={() => goTo(startOf(name))}>
            <Cover state={LESSONS[name].cover} />
            <b>{index + 1}</b>
            <strong>
              <Subscripts>{LESSONS[name].title}</Subscripts>
            </strong>
            <small>{LESSONS[name].minutes} min</small>
            <Subscripts>{LESSONS[name].summary}</Subscripts>
          </button>
        </li>
      ))}
    </ol>
  );
}

/** The course, and a lesson of one's own. */
export default function LessonsView() {
  useEffect(markLessonsSeen, []);
  return (
    <main className={styles.view}>
      <section>
        <header>
          <h2>A course in {MINUTES} minutes</h2>
          <Button icon={Play} variant="primary" onClick={() => goTo(startOf(LESSON_NAMES[0]))}>
            Start
          </Button>
          <p>
            Each lesson drives the laboratory, and asks you to predict before it shows. All controls stay
            live, and the numbers in blue are solved on your device. A clicker, the arrow keys or the space
            bar step through it.
          </p>
        </header>
        <Course />
      </section>
      <section className={styles.own}>
        <header>
          <h2>Your own lesson</h2>
          <p>
            Collect states from any view, give them captions, and hand the lesson out as a link or a file. The
            draft stays in this browser. Formulas are TeX between dollar signs.
          </p>
        </header>
        <DraftEditor />
      </section>
    </main>
  );
}
