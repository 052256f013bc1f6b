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

export const withMinus = (text: string): string => text.replaceAll("-", "−");

export function superscript(power: number): string {
  return String(power).replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻");
}

/** 1.65·10⁻⁹ */
export function scientific(value: number, digits: number): string {
  const [mantissa, power] = value.toExponential(digits - 1).split("e");
  return `${withMinus(mantissa)}·10${superscript(Number(power))}`;
}

/** To so many significant digits, with a power of ten for very large and very small numbers. */
export function significant(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size !== 0 && (size < 1e-3 || size >= 1e5)) return scientific(value, digits);
  return withMinus(size >= 10 ** digits ? value.toFixed(0) : rounded.toPrecision(digits));
}

/** Like `significant`, without trailing zeros. */
export function brief(value: number, digits = 4): string {
  return significant(value, digits)
    .replace(/(\.\d*?)0*(?=·|$)/, "$1")
    .replace(/\.(?=·|$)/, "")
    .replace(/^1·/, "");
}
