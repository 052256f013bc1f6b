import type { Span } from "./formulaError.ts";

/** A list in brackets, bare or as NumPy and FEniCS write a vector. */
const WRAPPED =
  /^(\s*(?:(?:\w+\.)?(?:array|as_vector|Constant|Expression)\s*|\\left)?[([])(.*?)((?:,\s*degree\s*=\s*\d+\s*)?(?:\\right)?[)\]][\s;]*)$/s;

/** The places of the commas and semicolons outside all brackets; nothing if a bracket closes too early. */
function separators(text: string, { start, end }: Span): number[] | undefined {
  const places: number[] = [];
  for (let at = start, depth = 0; at < end; at++) {
    if ("([{".includes(text[at])) depth++;
    else if (")]}".includes(text[at]) && --depth < 0) return undefined;
    else if (
      depth === 0 &&
      ",;".includes(text[at]) &&
      text[at - 1] !== "\\" &&
      text.slice(at + 1, end).trim()
    )
      places.push(at);
  }
  return places;
}

function split(text: string, whole: Span, count: number): Span[] {
  let places = separators(text, whole) ?? [];
  // Commas between digits are decimal ones if there would be too many formulas otherwise: "0,5, 0".
  const certain = places.filter((at) => !/^\d,\d$/.test(text.slice(at - 1, at + 2)));
  if (certain.length === count - 1) places = certain;
  if (places.length > 0 || count === 1)
    return [...places, whole.end].map((end, k) => ({
      start: k === 0 ? whole.start : places[k - 1] + 1,
      end,
    }));
  const [, opening, , closing] = WRAPPED.exec(text.slice(whole.start, whole.end)) ?? [];
  const inside = opening && { start: whole.start + opening.length, end: whole.end - closing.length };
  return inside && separators(text, inside) ? split(text, inside, count) : [whole];
}

/** The formulas of a list such as "max(x, y), 0" or "(1, 0)". `count` settles what a comma between digits is. */
export const splitFormulas = (text: string, count: number): Span[] =>
  split(text, { start: 0, end: text.length }, count);
