/** What a lesson is. Its texts are plain, with TeX between dollar signs, and its states are link text. */
import type { Figure } from "./figures.ts";

export interface LessonStep {
  title?: string;
  text?: string;
  /** TeX, set on a line of its own. */
  formula?: string;
  state: string;
  question?: string;
  answer?: string;
  /** The state that comes with the answer. */
  answerState?: string;
}

export interface Lesson {
  title: string;
  steps: readonly LessonStep[];
  /** What "{name}" stands for in the texts. Only the lessons that come with Anisolab have these. */
  figures?: Record<string, Figure>;
}

interface BuiltInLesson<Name extends string = string> extends Lesson {
  summary: string;
  minutes: number;
  /** The state whose `field` is the picture on its card. */
  cover: string;
  figures: Record<Name, Figure>;
  /** What the texts assert, and whether the computed figures bear it out. A test requires that they do. */
  claims(values: Record<Name, number>): Record<string, boolean>;
}

/** Lets the compiler check a lesson's claims against the names of its figures. */
export const defineLesson = <Name extends string>(lesson: BuiltInLesson<Name>): BuiltInLesson => lesson;

/** A text in which backslashes stay as they are. */
export const tex = String.raw;

export const hasAnswer = ({ answer, answerState }: LessonStep): boolean => Boolean(answer || answerState);

/** A place in a lesson, as the link holds it. Steps count from 1. */
export interface Place {
  step: number;
  answer: boolean;
}

/** The nearest place that the lesson has. */
export function placeIn({ steps }: Lesson, wanted: Place): Place {
  const step = Math.min(wanted.step, steps.length);
  return { step, answer: wanted.answer && hasAnswer(steps[step - 1]) };
}

/** Every place in turn: each question comes before its answer. */
export function placesOf({ steps }: Lesson): Place[] {
  return steps.flatMap((one, index) =>
    (hasAnswer(one) ? [false, true] : [false]).map((answer) => ({ step: index + 1, answer })),
  );
}

export function stateAt({ steps }: Lesson, { step, answer }: Place): string {
  const { state, answerState } = steps[step - 1];
  return (answer && answerState) || state;
}
