import type { LinearSystem } from "../../run/result.ts";

const LAYOUT = "% Free unknowns node by node: v_x, v_y, p. Continuity rows are negated.";
const ENTRIES_PER_CHUNK = 100_000;

/** In chunks, as the finest systems are longer than a string may be. */
export function matrixFile({ size, rows, columns, values }: LinearSystem): string[] {
  const chunks = [
    `%%MatrixMarket matrix coordinate real general\n${LAYOUT}\n${size} ${size} ${values.length}\n`,
  ];
  for (let first = 0; first < values.length; first += ENTRIES_PER_CHUNK) {
    const part = values.subarray(first, first + ENTRIES_PER_CHUNK);
    chunks.push(
      Array.from(part, (value, k) => `${rows[first + k] + 1} ${columns[first + k] + 1} ${value}\n`).join(""),
    );
  }
  return chunks;
}

export function rhsFile({ size, rhs }: LinearSystem): string[] {
  return [`%%MatrixMarket matrix array real general\n${LAYOUT}\n${size} 1\n${rhs.join("\n")}\n`];
}
