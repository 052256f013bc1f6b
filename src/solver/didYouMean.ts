/** Finds what a mistyped name was meant to be. */

const LONGEST_WORD = 60;
const fold = (word: string) => word.toLowerCase().replace(/[\s_-]/g, "");

/** The fewest letters to add, drop, change or swap with a neighbour: the Damerau-Levenshtein distance. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= from.length; i++) {
    const [above, row] = [rows[i - 1], [i]];
    for (let j = 1; j <= to.length; j++) {
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const changed = above[j - 1] + Number(from[i - 1] !== to[j - 1]);
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, changed, isSwap ? rows[i - 2][j - 2] + 1 : Infinity);
    }
    rows.push(row);
  }
  return rows[from.length][to.length];
}

/** The name that differs in at most a third of its letters, or else one that the word shortens or extends. */
export function nearestName(word: string, names: Iterable<string>): string | undefined {
  const typed = fold(word).slice(0, LONGEST_WORD);
  let best: { name?: string; distance: number } = { distance: Infinity };
  for (const name of names) {
    const known = fold(name).slice(0, LONGEST_WORD);
    const [shorter, longer] = typed.length < known.length ? [typed, known] : [known, typed];
    const distance = editDistance(typed, known);
    const isNear = 3 * distance <= longer.length || (shorter.length >= 2 && longer.startsWith(shorter));
    if (isNear && distance < best.distance) best = { name, distance };
  }
  return best.name;
}

/** A sentence to append to a message, with its leading space; empty if no name is near. */
export function didYouMean(word: string, names: Iterable<string>): string {
  const name = nearestName(word, names);
  return name === undefined ? "" : ` Did you mean "${name}"?`;
}
