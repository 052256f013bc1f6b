/** The lesson that the user is writing. It is kept in the browser, in the format of a lesson file. */
import { create } from "zustand";
import type { Lesson, LessonStep } from "../../../lessons/lesson.ts";
import { MOST_STEPS, parseLesson, writeLesson } from "../../../lessons/lessonFile.ts";
import { InputError } from "../../../solver/inputError.ts";
import { notify } from "../../../store/notices.ts";
import { withStorage } from "../../../store/storage.ts";

const KEY = "anisolab-lesson-draft";

export interface DraftStep extends LessonStep {
  /** Follows a step through reordering. */
  id: number;
}

interface Draft extends Lesson {
  steps: readonly DraftStep[];
  /** The draft as it was before the last deletion, until the next change. */
  beforeDeletion?: Draft;
}

let lastId = 0;
const withIds = (steps: readonly LessonStep[]) => steps.map((step) => ({ ...step, id: ++lastId }));

function storedDraft(): Draft {
  const text = withStorage((storage) => storage.getItem(KEY));
  try {
    const { title, steps } = text ? parseLesson(text) : { title: "", steps: [] };
    return { title, steps: withIds(steps) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify("warning", "Your draft could not be read. A new one will replace it.", [error.message]);
    return { title: "", steps: [] };
  }
}

export const useDraft = create<Draft>(storedDraft);

// Another tab may write the same draft.
addEventListener("storage", ({ key }) => key === KEY && useDraft.setState(storedDraft(), true));

let hasWarned = false;

function change(part: Partial<Draft>): void {
  useDraft.setState({ beforeDeletion: undefined, ...part });
  const isKept = withStorage((storage) => {
    storage.setItem(KEY, writeLesson(useDraft.getState()));
    return true;
  });
  if (isKept || hasWarned) return;
  hasWarned = true;
  notify("warning", "This browser does not keep your draft. Save it as a file before you leave.");
}

export const setTitle = (title: string): void => change({ title });

/** Throws an InputError past the limit. A draft without a title takes the one given. */
export function addSteps(added: readonly LessonStep[], theirTitle = ""): void {
  const { title, steps } = useDraft.getState();
  if (steps.length + added.length > MOST_STEPS)
    throw new InputError(`A lesson has at most ${MOST_STEPS} steps.`);
  change({ title: title || theirTitle, steps: [...steps, ...withIds(added)] });
}

export function editStep(id: number, part: Partial<LessonStep>): void {
  change({ steps: useDraft.getState().steps.map((step) => (step.id === id ? { ...step, ...part } : step)) });
}

export function swapSteps(one: number, other: number): void {
  const { steps } = useDraft.getState();
  change({ steps: steps.with(one, steps[other]).with(other, steps[one]) });
}

export function deleteStep(id: number): void {
  const draft = useDraft.getState();
  change({ steps: draft.steps.filter((step) => step.id !== id), beforeDeletion: draft });
}

export const deleteDraft = (): void => change({ title: "", steps: [], beforeDeletion: useDraft.getState() });

export const undoDeletion = (): void => change(useDraft.getState().beforeDeletion ?? {});
