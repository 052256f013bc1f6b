/**
 * The link parameters of a lesson. `lesson` is a name, or a whole lesson as "version.data.checksum".
 * The checksum shows a damaged link before anything changes, and without the code that unpacks it.
 */
import { parseNumber, quote } from "../settings/parse.ts";
import { InputError } from "../solver/inputError.ts";
import type { Param } from "./param.ts";

const VERSION = 1;

/** 32-bit FNV-1a, in base 36. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

export const seal = (data: string): string => `${VERSION}.${data}.${checksum(data)}`;

export const isSealed = (text: string): boolean => /^\d/.test(text);

export function unseal(text: string): string {
  const [version, data = "", sum] = text.split(".");
  if (Number(version) > VERSION) {
    throw new InputError(
      `This lesson is from a newer Anisolab (lesson version ${quote(version)}; this one reads ${VERSION}) and was not opened.`,
    );
  }
  if (Number(version) === VERSION && sum === checksum(data)) return data;
  const fault = sum === undefined ? "is cut off" : "was changed on its way";
  throw new InputError(`The lesson in this link ${fault} and was not opened. Ask for the link or the file.`);
}

export const lessonParam: Param<string> = {
  fallback: "",
  global: true,
  essential: true,
  parse(_, text) {
    // Mail programs wrap long links, and take in the punctuation after them.
    const bare = text.replace(/\s/g, "").replace(/[.,;)>\]]{1,3}$/, "");
    if (!isSealed(bare)) return bare.toLowerCase();
    return seal(unseal(bare));
  },
  format: String,
};

export const stepParam: Param<number> = {
  fallback: 1,
  global: true,
  parse(name, text) {
    const step = parseNumber(text);
    if (Number.isInteger(step) && step >= 1) return step;
    throw new InputError(`${name} must be a whole number from 1 up, not ${quote(text)}.`);
  },
  format: String,
};
