import { Play } from "lucide-react";
import { useEffect } from "react";
import { FIELDS } from "../../../fields/fields.ts";
import { startOf } from "../../../lessons/course.ts";
import {
  COURSE_NAMES,
  FURTHER_NAMES,
  LESSON_NAMES,
  type LessonName,
  LESSONS,
} from "../../../lessons/lessons.ts";
import { readState, settingsIn } from "../../../lessons/states.ts";
import { useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { DraftEditor } from "./DraftEditor.tsx";
import { markLessonsSeen } from "../../parts/lessons/LessonHint.tsx";
import { goTo } from "../../parts/lessons/navigation.ts";
import { useStill } from "../../parts/solve/useStill.ts";
import styles from "./view.module.css";

const MINUTES = COURSE_NAMES.reduce((sum, name) => sum + LESSONS[name].minutes, 0);

function Cover({ state: text }: { state: string }) {
  const state = readState(text);
  const { field, overlays, surface, exaggerate, camera, lock: range } = state;
  const wanted = {
    settings: settingsIn(state),
    options: { ...FIELDS[field].needs, errors: false, measures: false },
  };
  const image = useStill({ wanted, field, overlays, surface, exaggerate, camera, range, size: [360, 200] });
  return (
    <i className={styles.cover} aria-busy={image === undefined}>
      {image && <img src={image} alt="" />}
    </i>
  );
}

function Cards({ names }: { names: LessonName[] }) {
  const open = useStore((state) => state.lesson);
  return (
    <ol className={styles.course}>
      {names.map((name) => (
        <li key={name}>
          <button type="button" aria-current={name === open} onClick={() => goTo(startOf(name))}>
            <Cover state={LESSONS[name].cover} />
            <b>{LESSON_NAMES.indexOf(name) + 1}</b>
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
          <Button icon={Play} variant="primary" onClick={() => goTo(startOf(COURSE_NAMES[0]))}>
            Start
          </Button>
          <p>
            Each lesson drives the laboratory, and asks you to predict before it shows. All controls stay
            live, and the numbers in blue are solved on your device. A clicker, the arrow keys or the space
            bar step through it.
          </p>
        </header>
        <Cards names={COURSE_NAMES} />
      </section>
      <section>
        <header>
          <h2>Beyond the paper</h2>
          <p>For another day: where each method breaks, and how to choose one.</p>
        </header>
        <Cards names={FURTHER_NAMES} />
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
