/** Labels are plain text with a little mathematics: x₀, H¹, S_cip, H^3/2. */

interface Run {
  text: string;
  level: "base" | "sub" | "super";
}

const SCRIPT = /(_[\p{L}\d]+|[₀-₉]+|\^(?:[\d./−]*\d|\p{L})|[⁰¹²³⁴-⁹⁻]+)/u;

function toRun(piece: string, index: number): Run {
  if (index % 2 === 0) return { text: piece, level: "base" };
  return {
    text: piece.replace(/^[_^]/, "").normalize("NFKC"),
    level: /^[_₀-₉]/.test(piece) ? "sub" : "super",
  };
}

/** Splits a label where its subscripts and superscripts begin and end. */
export function runsOf(label: string): Run[] {
  return label
    .split(SCRIPT)
    .map(toRun)
    .filter(({ text }) => text);
}
