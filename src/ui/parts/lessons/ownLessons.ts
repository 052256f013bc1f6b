/** Opening, playing and handing out lessons of one's own. What fails leaves the work on show alone. */
import { startOf } from "../../../lessons/course.ts";
import type { Lesson } from "../../../lessons/lesson.ts";
import { readLesson, requireLessonSize, writeLesson } from "../../../lessons/lessonFile.ts";
import { packLesson } from "../../../lessons/lessonLink.ts";
import { readState } from "../../../lessons/states.ts";
import { InputError } from "../../../solver/inputError.ts";
import { shortName } from "../../../solver/mesh/imported/limits.ts";
import { notify } from "../../../store/notices.ts";
import { useStore } from "../../../store/store.ts";
import { addressOf } from "../../../store/address.ts";
import { download } from "../../kit/download.ts";
import { pickFile } from "../../kit/pickFile.ts";
import { goTo } from "./navigation.ts";

/** Tells the user why `act` refused. */
export function reporting(failure: string, act: () => void): void {
  try {
    act();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify("warning", failure, [error.message]);
  }
}

export const playLesson = (lesson: Lesson): void => goTo(startOf(packLesson(lesson)));

export async function openLessonFile(file: File): Promise<void> {
  try {
    requireLessonSize(file.size);
    playLesson(readLesson(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    const cause = error instanceof InputError ? error.message : "It could not be read.";
    notify("warning", "The file was not opened, and nothing has changed.", [
      `${shortName(file.name)}: ${cause}`,
    ]);
  }
}

export const chooseLessonFile = (): void => pickFile(openLessonFile);

export function saveLesson(lesson: Lesson): void {
  const words = lesson.title.toLowerCase().match(/[\p{L}\d]+/gu) ?? ["untitled"];
  download(`${words.join("-").slice(0, 60)}.lesson.json`, "application/json", writeLesson(lesson));
}

export function copyLessonLink(lesson: Lesson): void {
  const address = addressOf({ ...useStore.getState(), ...readState(""), ...startOf(packLesson(lesson)) });
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(address))
    .then(
      () => notify("info", "Link copied. It holds the whole lesson."),
      () =>
        notify("warning", "The browser does not allow copying here.", ["Play the lesson, and use Share."]),
    );
}
