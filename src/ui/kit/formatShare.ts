import { formatRounded } from "../../notation/numbers.ts";

/** A share as a percentage, to two digits: 80%, 0.43%. */
export const formatShare = (share: number | undefined): string | undefined =>
  share === undefined ? undefined : share < 1e-5 ? "< 0.001%" : `${formatRounded(100 * share)}%`;
