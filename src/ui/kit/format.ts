/** Times, sizes and ratios as the interface shows them. */
import { formatCount, formatNumber } from "../../notation/numbers.ts";

export function formatDuration(milliseconds: number): string {
  if (milliseconds >= 999.5) return `${formatNumber(milliseconds / 1000)} s`;
  return `${milliseconds.toFixed(milliseconds < 9.95 ? 1 : 0)} ms`;
}

export const formatBytes = (bytes: number): string =>
  bytes < 1e9 ? `${Math.ceil(bytes / 1e7) * 10} MB` : `${(bytes / 1e9).toFixed(1)} GB`;

/** A ratio in running text: 1.4, 12, 1,900. */
export const formatRatio = (ratio: number): string =>
  ratio < 9.95 ? ratio.toFixed(1) : ratio < 1e7 ? formatCount(ratio) : formatNumber(ratio);
