/** The one way in which numbers are written: 0.0412, −38.0, 1,900, 2.50·10⁻⁷. */

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export const withMinus = (text: string): string => text.replaceAll("-", "−");

export const powerOfTen = (power: number): string =>
  `10${String(power).replace(/./g, (digit) => RAISED[Number(digit)] ?? "⁻")}`;

/** 1,900. Intl.NumberFormat would make the first picture wait for its locale data. */
export const formatCount = (count: number): string =>
  withMinus(
    count
      .toFixed(0)
      .replace(/\B(?=(\d{3})+$)/g, ",")
      .replace("Infinity", "∞"),
  );

/** 1.65·10⁻⁹ */
export function formatScientific(value: number, digits: number): string {
  const [mantissa, power] = value.toExponential(digits - 1).split("e");
  return `${withMinus(mantissa)}·${powerOfTen(Number(power))}`;
}

/** A measured value to a fixed number of digits, with a power of ten if it is very large or very small. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return "–";
  if (value === 0) return "0";
  const size = Math.abs(Number(value.toPrecision(digits)));
  if (size < 1e-3 || size >= 1e5) return formatScientific(value, digits);
  if (size >= 10 ** (digits - 1)) return formatCount(value);
  return withMinus(value.toPrecision(digits).replace(/(\d)(\d{3})\./, "$1,$2."));
}

/** To at most so many digits, with no trailing zeros: 0.25, 1,900, 10⁻⁶. */
export function formatRounded(value: number, digits = 2): string {
  return formatNumber(Number(value.toPrecision(digits)), digits)
    .replace(/(\.\d*?)0*(?=·|$)/, "$1")
    .replace(/\.(?=·|$)/, "")
    .replace(/^(−?)1·/, "$1");
}

/** For where a comma between the thousands would be misread. */
export const ungrouped = (text: string): string => text.replaceAll(",", "");

/** A setting, with no more digits than it has: 0.004968, 10⁻⁶. A typed comma is a decimal point, so it has none. */
export const formatTyped = (value: number): string => ungrouped(formatRounded(value, 10));

/** Spells the powers of ten in a text as a keyboard does: 2.5·10⁻⁴ and 2.5*10^-4 become 2.5e-4. */
export const toKeyboard = (text: string): string =>
  text.replace(
    /(\s*[·×*]\s*|(?<![\d.,]))10((?:\^[-−]?|⁻|(?=[⁰¹²³⁴-⁹]))[⁰¹²³⁴-⁹\d]+)/g,
    (_, times: string, power: string) =>
      `${times ? "" : 1}e${power.normalize("NFKC").replace("^", "").replace("−", "-")}`,
  );

/** With no more decimals than it takes to tell apart values that differ by `step`. */
export const roundTo = (value: number, step: number): number =>
  Number(value.toFixed(Math.min(100, Math.max(0, Math.ceil(-Math.log10(step)))))) + 0;
