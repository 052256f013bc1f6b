/** Lesson files, and the checks of a lesson from outside. See docs/formats.md. */
import { asUtf8, decodeText } from "../io/encoding.ts";
import { quote } from "../settings/parse.ts";
import { InputError } from "../solver/inputError.ts";
import type { Lesson, LessonStep } from "./lesson.ts";
import { readState } from "./states.ts";

const FORMAT = "anisolab-lesson";
const VERSION = 1;

export const MOST_LESSON_BYTES = 1_000_000;
export const MOST_STEPS = 60;
/** In characters, for each member of a step. */
export const LONGEST: Record<keyof LessonStep, number> = {
  title: 120,
  text: 2000,
  formula: 1000,
  state: 20_000,
  question: 500,
  answer: 2000,
  answerState: 20_000,
};
const STEP_KEYS = Object.keys(LONGEST) as (keyof LessonStep)[];

const damaged = (fault: string) => new InputError(`The lesson is damaged: ${fault}.`);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function checkedText(value: unknown, place: string, longest: number): string {
  if (typeof value !== "string") throw damaged(`${place} must be text`);
  if (value.length <= longest) return value;
  throw new InputError(`The lesson is too long: ${place} has more than ${longest} characters.`);
}

/** A misspelt name would otherwise lose its text without a word. */
function requireKnown(record: object, known: readonly string[], place: string): void {
  const unknown = Object.keys(record).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw damaged(`${place} has ${quote(unknown)}, which is none of ${known.join(", ")}`);
}

function checkedStep(value: unknown, index: number): LessonStep {
  const place = `step ${index + 1}`;
  if (!isRecord(value)) throw damaged(`${place} must be an object`);
  requireKnown(value, STEP_KEYS, place);
  const step: Partial<LessonStep> = {};
  for (const key of STEP_KEYS) {
    const text = checkedText(value[key] ?? "", `the ${key} of ${place}`, LONGEST[key]);
    if (text) step[key] = text;
  }
  if (!step.state) throw damaged(`${place} has no state`);
  try {
    readState(step.state);
    readState(step.answerState ?? "");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`A state of ${place} cannot be read. ${error.message}`);
  }
  return { ...step, state: step.state };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trimEnd().endsWith("}")) throw damaged("it is cut off");
    // Only some engines name the place.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const place = position ? ` in line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw damaged(`it is not valid JSON${place}. Look for a stray comma or a single backslash`);
  }
}

/** An older code page cannot be told from another, and a guess would garble the text. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(asUtf8(bytes));
  } catch {
    throw new InputError("This is not Unicode text. If it is a lesson, save it as UTF-8.");
  }
}

/** Throws an InputError that names the fault. The lesson may have no steps yet. */
export function parseLesson(text: string): Lesson {
  const data = text.trimStart().startsWith("{") ? parseJson(text) : undefined;
  if (!isRecord(data) || data.format !== FORMAT)
    throw new InputError(`This is not an Anisolab lesson, which is JSON with "format": "${FORMAT}".`);
  const { version, title, steps } = data;
  if (typeof version === "number" && version > VERSION) {
    throw new InputError(
      `This lesson is from a newer Anisolab (file version ${version}; this one reads ${VERSION}).`,
    );
  }
  if (version !== VERSION) throw damaged(`version must be the number ${VERSION}`);
  requireKnown(data, ["format", "version", "title", "steps"], "it");
  if (!Array.isArray(steps)) throw damaged("steps must be a list");
  if (steps.length > MOST_STEPS)
    throw new InputError(`The lesson has ${steps.length} steps, and the limit is ${MOST_STEPS}.`);
  return { title: checkedText(title ?? "", "the title", LONGEST.title), steps: steps.map(checkedStep) };
}

export function requireLessonSize(bytes: number): void {
  if (bytes > MOST_LESSON_BYTES)
    throw new InputError(`This is larger than a lesson may be (${MOST_LESSON_BYTES / 1e6} MB).`);
}

export function readLesson(bytes: Uint8Array): Lesson {
  requireLessonSize(bytes.length);
  if (bytes.length === 0) throw new InputError("The file is empty.");
  const lesson = parseLesson(decode(bytes));
  if (lesson.steps.length === 0) throw new InputError("The lesson has no steps.");
  return lesson;
}

export function writeLesson({ title, steps }: Lesson): string {
  const filled = steps.map((step) =>
    Object.fromEntries(STEP_KEYS.map((key) => [key, step[key] || undefined])),
  );
  return `${JSON.stringify({ format: FORMAT, version: VERSION, title, steps: filled }, null, 2)}\n`;
}

export const looksLikeLesson = (bytes: Uint8Array): boolean =>
  bytes.length <= MOST_LESSON_BYTES && /"format"\s*:\s*"anisolab-lesson"/.test(decodeText(asUtf8(bytes)));
