/** Reads values as people type them, for controls, links, flags and the library alike. */
import { formatTyped } from "../notation/numbers.ts";
import { didYouMean } from "../solver/didYouMean.ts";
import { InputError } from "../solver/inputError.ts";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
const LONGEST_NUMBER = 80;

/** A value as it may appear in a one-line message. */
export function quote(value: unknown): string {
  const text = String(value)
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

/** Accepts 0.125, 0,125, 1/8, ⅛, 1e-2, any kind of minus and stray spaces. Anything else gives NaN. */
export function parseNumber(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value !== "string" || value.length > LONGEST_NUMBER) return NaN;
  // "1 2" and "1½" must not become 12 and 11/2, nor "10²" 102.
  if (/\d\s+\d|\d\s*\p{No}/u.test(value)) return NaN;
  const parts = value
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\u200b]/g, "")
    .replace(/[\u2212\u2010-\u2015]/g, "-")
    .replaceAll(",", ".")
    .split(/[/\u2044\u2215]/);
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) return NaN;
  return Number(parts[0]) / Number(parts[1] ?? 1);
}

/** Folds case, spaces, dashes and subscripts, so that "S_cip", "s cip" and "SCIP" are one word. */
export function foldWord(word: string): string {
  return word
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}

export function parseChoice<Choice extends string | number>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  const word = foldWord(String(value));
  const choice = choices.find((c) =>
    typeof c === "number" ? c === parseNumber(value) : foldWord(c) === word,
  );
  if (choice === undefined)
    throw new InputError(
      `${name} must be one of ${choices.join(", ")}, not ${quote(value)}.${didYouMean(
        word,
        choices.map(String).filter((text) => /^\D{3}/.test(text)),
      )}`,
    );
  return choice;
}

export const SWITCH_WORDS = new Map([
  ...["true", "on", "yes", "1"].map((word) => [word, true] as const),
  ...["false", "off", "no", "0"].map((word) => [word, false] as const),
]);

export function parseSwitch(name: string, value: unknown): boolean {
  const isOn = SWITCH_WORDS.get(foldWord(String(value)));
  if (isOn !== undefined) return isOn;
  throw new InputError(`${name} must be on or off, not ${quote(value)}.`);
}

function parseFinite(name: string, value: unknown): number {
  const number = parseNumber(value);
  if (Number.isFinite(number)) return number + 0;
  throw new InputError(`${name} must be a number such as 0.125, 1/8 or 1e-2, not ${quote(value)}.`);
}

export function parseInRange(name: string, value: unknown, min: number, max: number): number {
  const number = parseFinite(name, value);
  if (number >= min && number <= max) return number;
  const [from, to] = [min, max].map(formatTyped);
  throw new InputError(`${name} must lie between ${from} and ${to}, not ${quote(value)}.`);
}

/** "x,y" or [x, y]. */
export function parsePoint(name: string, value: unknown): [x: number, y: number] {
  const text = String(value).replace(/^\s*[([](.*)[)\]]\s*$/, "$1");
  const [x, y, ...more] = text.split(text.includes(";") ? ";" : ",").map(parseNumber);
  if (Number.isFinite(x) && Number.isFinite(y) && more.length === 0) return [x + 0, y + 0];
  throw new InputError(`${name} must be two numbers x,y such as 0.5,0.25, not ${quote(value)}.`);
}

/** n in H = 2/n. */
export const patchesPerSide = (H: number): number => Math.round(2 / H);

/** H as a fraction in lowest terms: 1/8, 2/15. */
export function formatPatchSize(H: number): string {
  const n = patchesPerSide(H);
  if (n <= 2) return String(2 / n);
  return n % 2 ? `2/${n}` : `1/${n / 2}`;
}

export function parsePatchSize(name: string, value: unknown): number {
  const H = parseFinite(name, value);
  if (H < 1e-6 || H > 1)
    throw new InputError(`${name} must be 2/n for a whole n from 2 on, not ${quote(value)}.`);
  // Six digits, as in 0.333333, are enough to name a fraction.
  if (Math.abs((H * patchesPerSide(H)) / 2 - 1) < 5e-6) return 2 / patchesPerSide(H);
  const [coarser, finer] = [Math.floor(2 / H), Math.ceil(2 / H)].map((n) => formatPatchSize(2 / n));
  throw new InputError(
    `${name} = ${quote(value)} does not divide 2. The nearest that do are ${coarser} and ${finer}.`,
  );
}
