/** Moves the app through a lesson. States are opened as links, so a large solve waits for consent. */
import { type Bookmark, lessonFor, neighbour } from "../../../lessons/course.ts";
import { placeIn, stateAt } from "../../../lessons/lesson.ts";
import { visitParams } from "../../../lessons/states.ts";
import { applyLink, setParams, useStore } from "../../../store/store.ts";
import { useCollecting } from "./collecting.ts";

const NO_LESSON: Bookmark = { lesson: "", step: 1, answer: false };

function stateOf(bookmark: Bookmark): string {
  const lesson = lessonFor(bookmark.lesson);
  return stateAt(lesson, placeIn(lesson, bookmark));
}

export function showState(state: string, bookmark = NO_LESSON): void {
  applyLink(state, { ...visitParams(useStore.getState()), ...bookmark });
}

export function goTo(bookmark: Bookmark): void {
  useCollecting.setState({ into: undefined });
  showState(stateOf(bookmark), bookmark);
}

export function stepBy(way: 1 | -1): void {
  const next = neighbour(useStore.getState(), way);
  if (next) goTo(next);
}

export const closeLesson = (): void => setParams(NO_LESSON);
