/** A whole lesson as the value of the link parameter `lesson`: its file, deflated, in base64url. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { InputError } from "../solver/inputError.ts";
import { seal, unseal } from "../store/lessonParams.ts";
import type { Lesson } from "./lesson.ts";
import { MOST_LESSON_BYTES, readLesson, writeLesson } from "./lessonFile.ts";

/** Leaves room for a step's state in the longest link. */
const LONGEST_PACKED = 150_000;

/** Throws an InputError for a lesson that could not be unpacked again. */
export function packLesson(lesson: Lesson): string {
  const bytes = strToU8(writeLesson(lesson));
  readLesson(bytes);
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  if (base64.length > LONGEST_PACKED)
    throw new InputError("The lesson has more text than a link can hold. Split it in two.");
  return seal(base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""));
}

function inflate(data: string): Uint8Array {
  try {
    const packed = strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true);
    // The buffer never grows. A lesson that fills it is past the limit.
    return inflateSync(packed, { out: new Uint8Array(MOST_LESSON_BYTES + 1) });
  } catch {
    throw new InputError("The lesson in this link cannot be unpacked: it is damaged or too large.");
  }
}

export const unpackLesson = (text: string): Lesson => readLesson(inflate(unseal(text)));
