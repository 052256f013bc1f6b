import { useEffect, useRef } from "react";
import type { Lesson, Place } from "../../../lessons/lesson.ts";
import { Maths } from "../../kit/maths/Maths.tsx";
import { Prose } from "../../kit/maths/Prose.tsx";
import styles from "./card.module.css";
import { LiveFigure } from "./LiveFigure.tsx";
import { scrollToPart } from "./useInSight.ts";

/** The answer is laid out before it is shown, so that its numbers are ready and the picture does not shift. */
export function StepBody({ lesson: { steps, figures }, place }: { lesson: Lesson; place: Place }) {
  const { text, formula, question, answer } = steps[place.step - 1];
  const figure = figures && ((name: string) => <LiveFigure key={name} figure={figures[name]} />);
  const quiz = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (place.answer && quiz.current?.parentElement) scrollToPart(quiz.current.parentElement, quiz.current);
  }, [place.answer]);
  return (
    <div className={styles.body} tabIndex={0} role="group" aria-label="Text of the step">
      {text && (
        <div className={styles.text}>
          <Prose {...{ text, figure }} />
        </div>
      )}
      {formula && (
        <div className={styles.formula}>
          <Maths tex={formula} block />
        </div>
      )}
      {(question || answer) && (
        <div ref={quiz} className={styles.quiz} data-quiz>
          <div className={styles.question}>
            <Prose text={question ?? ""} figure={figure} />
          </div>
          <div className={styles.answer} data-shown={place.answer}>
            <div>
              <Prose text={answer ?? ""} figure={figure} />
            </div>
            {!place.answer && <span>Make your prediction first.</span>}
          </div>
        </div>
      )}
    </div>
  );
}
