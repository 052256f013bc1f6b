/** Finds the lesson that a link names, and the way through it. */
import { parseChoice } from "../settings/parse.ts";
import { isSealed } from "../store/lessonParams.ts";
import { type Lesson, type Place, placeIn, placesOf } from "./lesson.ts";
import { unpackLesson } from "./lessonLink.ts";
import { COURSE_NAMES, FURTHER_NAMES, LESSON_NAMES, LESSONS } from "./lessons.ts";

/** The link parameters `lesson`, `step` and `answer`. */
export interface Bookmark extends Place {
  lesson: string;
}

export const startOf = (lesson: string): Bookmark => ({ lesson, step: 1, answer: false });

let unpacked: { text: string; lesson: Lesson } | undefined;

/** Throws an InputError for an unknown name or a damaged lesson. */
export function lessonFor(text: string): Lesson {
  if (!isSealed(text)) return LESSONS[parseChoice("lesson", text, LESSON_NAMES)];
  if (unpacked?.text !== text) unpacked = { text, lesson: unpackLesson(text) };
  return unpacked.lesson;
}

/** From 1, or 0 for a lesson of one's own. */
export const numberOf = (lesson: Lesson): number => Object.values<Lesson>(LESSONS).indexOf(lesson) + 1;

/** One click on, or back. The lessons of the course run into each other, and so do the further ones. */
export function neighbour(from: Bookmark, way: 1 | -1): Bookmark | undefined {
  const lesson = lessonFor(from.lesson);
  const { step, answer } = placeIn(lesson, from);
  const places = placesOf(lesson);
  const index = way + places.findIndex((place) => place.step === step && place.answer === answer);
  if (index in places) return { lesson: from.lesson, ...places[index] };
  const own = LESSON_NAMES[numberOf(lesson) - 1];
  const series = [COURSE_NAMES, FURTHER_NAMES].find((names) => names.includes(own)) ?? [];
  const other = series.indexOf(own) + way;
  if (!(other in series)) return undefined;
  const theirs = placesOf(LESSONS[series[other]]);
  return { lesson: series[other], ...theirs[way > 0 ? 0 : theirs.length - 1] };
}
