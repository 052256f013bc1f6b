/** Numbers as the interface shows them. `parseNumber` reads back what `formatTyped` writes. */

const withMinus = (text: string) => text.replace("e+", "e").replaceAll("-", "−");

/** A measured value to a fixed number of digits: 0.0412, 38.0, 1,900, 2.50e−7. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return "–";
  if (value === 0) return "0";
  const size = Math.abs(Number(value.toPrecision(digits)));
  if (size < 1e-3 || size >= 1e6) return withMinus(value.toExponential(digits - 1));
  return withMinus(size >= 10 ** (digits - 1) ? formatCount(value) : value.toPrecision(digits));
}

/** A setting, with no more digits than it has: 0.005, 0.004968, 1e−6. */
export function formatTyped(value: number): string {
  const short = Number(value.toPrecision(10));
  const isExtreme = short !== 0 && (Math.abs(short) < 1e-3 || Math.abs(short) >= 1e6);
  return withMinus(isExtreme ? short.toExponential() : String(short));
}

const COUNT = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

export const formatCount = (count: number): string => COUNT.format(count);

export function formatDuration(milliseconds: number): string {
  if (milliseconds >= 999.5) return `${formatNumber(milliseconds / 1000)} s`;
  return `${milliseconds.toFixed(milliseconds < 9.95 ? 1 : 0)} ms`;
}

export const formatBytes = (bytes: number): string =>
  bytes < 1e9 ? `${Math.ceil(bytes / 1e7) * 10} MB` : `${(bytes / 1e9).toFixed(1)} GB`;

/** A ratio in running text: 1.4, 12, 1,900. */
export const formatRatio = (ratio: number): string => (ratio < 9.95 ? ratio.toFixed(1) : formatCount(ratio));
