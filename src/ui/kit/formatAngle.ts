import { formatNumber } from "../../notation/numbers.ts";

/** 90°, 143.1°, and a sliver's 0.057°. */
export const formatAngle = (degrees: number): string =>
  `${degrees < 1 ? formatNumber(degrees, 2) : Number(degrees.toFixed(1))}°`;
