/** What the name of a boundary part tells about it. Only whole words count, in any spelling. */
import { shortName } from "./limits.ts";

/** An empty list of parts asks for the default. This word asks for no parts. */
export const NO_PARTS = "none";

/** Commas separate the names in a list, so no name has one. */
export const partName = (text: string): string => shortName(text.normalize().replaceAll(",", ";"));

/** "movingWall", "MOVING_WALL" and "Moving wall 2" all give " moving wall ". */
function wordsOf(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ")
    .toLowerCase()
    .replace(/\P{L}+/gu, " ");
  return ` ${words} `;
}

/** A space in a phrase may be left out, and a plural s added. */
const anyOf = (phrases: string) => new RegExp(` (${phrases.replaceAll(", ", "|").replaceAll(" ", " ?")})s? `);

/** The first that fits decides: "no slip" is no slip wall, "moving wall" no wall at rest, and "inlet wall" no inlet. */
const MEANINGS = [
  [
    "lid",
    "lid, (moving|sliding|driven|rotating) (wall|lid|top|plate|belt|cylinder), wall moving, moving, driven",
  ],
  ["wall", "(no|non) slip, (no|non) slip wall"],
  [
    "slip",
    "symmetry, symmetric, symmetry (plane|axis|line), symm?, symmetrie, (free )?slip, slip wall, cent(er|re) line, axis",
  ],
  [
    "wall",
    "wall, (fixed|side|solid|top|bottom|upper|lower|left|right|inlet|outlet) wall, wand, paroi, pared",
  ],
  ["outflow", "out let, out flow, (pressure|fluid) outlet, exit, auslass, sortie, salida"],
  ["stream", "far field, pressure far field, free stream, infinity"],
  [
    "inflow",
    "in let, in flow, (velocity|pressure|fluid) inlet, entry, entrance, intake, einlass, entree, entrada",
  ],
  [
    "wall",
    "cylinder, obstacle, body, a(ir|ero) foil, wing, plate, baffle, barrier, divider, splitter, partition, membrane, septum, fin, vane, blade",
  ],
  ["outflow", "out"],
  ["inflow", "in"],
  ["stream", "far"],
] as const;

export type NameMeaning = (typeof MEANINGS)[number][0];
const PATTERNS = MEANINGS.map(([, phrases]) => anyOf(phrases));

export function meaningOfName(name: string): NameMeaning | undefined {
  // Odd capitals, as in "iNLET", must not split a word.
  const spellings = [wordsOf(name), wordsOf(name.toLowerCase())];
  return MEANINGS.find((_, k) => spellings.some((words) => PATTERNS[k].test(words)))?.[0];
}

const [PERIODIC, PASSABLE, CAVITY] = [
  "periodic, cyclic",
  "interface, interior, internal",
  "cavity, lid driven",
].map(anyOf);

export const namesPeriodicSide = (name: string): boolean => PERIODIC.test(wordsOf(name));

/** Whether a curve inside the mesh is, by its name, one that fluid passes. */
export const namesInterface = (name: string): boolean => PASSABLE.test(wordsOf(name));

export const namesCavity = (name: string): boolean => CAVITY.test(wordsOf(name));
