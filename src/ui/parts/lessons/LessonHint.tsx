import { withStorage } from "../../../store/storage.ts";
import { setView, useStore } from "../../../store/store.ts";
import { TextButton } from "../../kit/workbench/Lead.tsx";

const KEY = "anisolab-lessons-seen";

export function markLessonsSeen(): void {
  withStorage((storage) => storage.setItem(KEY, "yes"));
}

/** For those who have never opened the lessons. */
export function LessonHint() {
  const hasLesson = useStore((state) => state.lesson !== "");
  if (hasLesson || withStorage((storage) => storage.getItem(KEY))) return null;
  return <TextButton onClick={() => setView("lessons")}>New here? Take a short lesson.</TextButton>;
}
