import { ChevronDown, ChevronLeft, ChevronUp, Undo2, X } from "lucide-react";
import { useEffect, useLayoutEffect, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { type Bookmark, lessonFor, neighbour, numberOf } from "../../../lessons/course.ts";
import { hasAnswer, type Lesson, type LessonStep, placeIn, stateAt } from "../../../lessons/lesson.ts";
import { readState, stateText, subjectOf, visitParams } from "../../../lessons/states.ts";
import { InputError } from "../../../solver/inputError.ts";
import { replaceLink } from "../../../store/history.ts";
import { linkText } from "../../../store/link.ts";
import { notify } from "../../../store/notices.ts";
import { useScreen } from "../../../store/screen.ts";
import { type AppState, setView, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Line } from "../../kit/maths/Prose.tsx";
import styles from "./card.module.css";
import { markLessonsSeen } from "../../parts/lessons/LessonHint.tsx";
import { closeLesson, goTo, stepBy } from "../../parts/lessons/navigation.ts";
import { StepBody } from "./StepBody.tsx";
import { useClicker } from "./useClicker.ts";
import { useInSight } from "./useInSight.ts";

interface Props {
  lesson: Lesson;
  at: Bookmark;
}

/** Whether the link named a lesson and nothing else. */
const isBare = (state: AppState) =>
  Object.keys(state.given).length === 0 && stateText(state) === stateText(readState(""));

/** Opens the step's state for a bare link, and tells whether the user has since left that state. */
function useStepState(text: string): { hasLeft: boolean } {
  const own = useMemo(() => readState(text), [text]);
  useInSight(own);
  const bare = useStore(isBare);
  useEffect(() => {
    if (bare) replaceLink(linkText({ ...own, ...visitParams(useStore.getState()) }));
  }, [bare, own]);
  return { hasLeft: useStore((state) => subjectOf(state) !== subjectOf(own)) };
}

/** Tells the view which controls belong to the step: those that its question or its answer sets. */
function useStepSettings({ state, answerState = "" }: LessonStep): void {
  useLayoutEffect(() => {
    const given = { ...readState(state).given, ...readState(answerState).given };
    useScreen.setState({ stepSettings: Object.keys(given) });
    return () => useScreen.setState({ stepSettings: undefined });
  }, [state, answerState]);
}

/** The button that opened the lesson is gone, and the keyboard should go on from here. */
function takeFreeFocus(card: HTMLElement | null): void {
  if (document.hasFocus() && document.activeElement === document.body) card?.focus({ preventScroll: true });
}

function finish(): void {
  closeLesson();
  setView("lessons");
}

function Forward({ lesson, at }: Props) {
  const next = neighbour(at, 1);
  function label() {
    if (hasAnswer(lesson.steps[at.step - 1]) && !at.answer) return "Answer";
    if (!next) return "Finish";
    return next.lesson === at.lesson ? "Next" : "Next lesson";
  }
  return (
    <Button variant="primary" className={styles.forward} onClick={next ? () => stepBy(1) : finish}>
      {label()}
    </Button>
  );
}

function Progress({ lesson, at }: Props) {
  return (
    <div className={styles.progress} role="group" aria-label="Steps">
      {lesson.steps.map((_, index) => (
        <button
          key={index}
          type="button"
          aria-label={`Step ${index + 1}`}
          aria-current={index + 1 === at.step ? "step" : undefined}
          onClick={() => goTo({ ...at, step: index + 1, answer: false })}
        />
      ))}
    </div>
  );
}

function Card({ lesson, at }: Props) {
  useClicker();
  useEffect(markLessonsSeen, []);
  const { hasLeft } = useStepState(stateAt(lesson, at));
  useStepSettings(lesson.steps[at.step - 1]);
  const [folded, setFolded] = useState(false);
  const number = numberOf(lesson);
  const count = `${at.step} of ${lesson.steps.length}`;
  return (
    <section
      ref={takeFreeFocus}
      tabIndex={-1}
      className={styles.card}
      aria-label="Lesson"
      data-folded={folded}
    >
      <div className={styles.head}>
        <div className={styles.titles}>
          <p>
            {number > 0 && `${number} · `}
            <Line text={lesson.title} />
          </p>
          <h2>
            <Line text={lesson.steps[at.step - 1].title ?? `Step ${at.step}`} />
          </h2>
        </div>
        <div className={styles.window}>
          <Button
            icon={folded ? ChevronDown : ChevronUp}
            label={folded ? "Show the text" : "Fold the text away"}
            variant="quiet"
            className={styles.fold}
            onClick={() => setFolded(!folded)}
          />
          <Button icon={X} label="Close the lesson" variant="quiet" onClick={closeLesson} />
        </div>
        <div className={styles.left} role="status">
          {hasLeft && (
            <button type="button" onClick={() => goTo(at)}>
              <Undo2 aria-hidden />
              <span>
                {lesson.figures ? "These numbers are" : "This text is"} for the step’s settings, not yours.{" "}
                <u>Go back</u>
              </span>
            </button>
          )}
        </div>
        <Progress {...{ lesson, at }} />
        <div className={styles.buttons}>
          <span>{count}</span>
          <Button icon={ChevronLeft} label="Back" disabled={!neighbour(at, -1)} onClick={() => stepBy(-1)} />
          <Forward {...{ lesson, at }} />
        </div>
      </div>
      <div className={styles.live} aria-live="polite">
        <StepBody key={`${at.lesson} ${at.step}`} lesson={lesson} place={at} />
      </div>
    </section>
  );
}

function tryLesson(text: string): Lesson | InputError {
  try {
    return lessonFor(text);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The lesson that the link names. One that cannot be read gives way to the `earlier` state. */
export default function LessonCard({ earlier }: { earlier: AppState }) {
  const wanted = useStore(useShallow(({ lesson, step, answer }) => ({ lesson, step, answer })));
  const lesson = useMemo(() => tryLesson(wanted.lesson), [wanted.lesson]);
  useEffect(() => {
    if (!(lesson instanceof InputError)) return;
    notify("warning", "The lesson was not opened, and nothing has changed.", [lesson.message]);
    const isSound = !earlier.lesson || !(tryLesson(earlier.lesson) instanceof InputError);
    replaceLink(isSound ? linkText(earlier) : stateText(earlier));
  }, [lesson, earlier]);
  if (lesson instanceof InputError) return null;
  return <Card lesson={lesson} at={{ ...wanted, ...placeIn(lesson, wanted) }} />;
}
