import { formatRounded, ungrouped } from "../notation/numbers.ts";

import type { Point } from "./point.ts";

/** A point in a message. */
export const placeText = (x: number, y: number): string =>
  `(${[x, y].map((value) => ungrouped(formatRounded(value, 9))).join(", ")})`;

/** Input that cannot be solved. The message is for the user: the cause, and what to do about it. */
export class InputError extends Error {
  override name = "InputError";

  /** `places` are points of the domain that a picture should mark. */
  constructor(
    message: string,
    readonly places: readonly Point[] = [],
  ) {
    super(message);
  }
}

/** Something that the user should know about a result. */
export interface Notice {
  message: string;
  places?: readonly Point[];
  /** Set where Taylor-Hood would settle a doubt: the message in parts, without its advice, for which the app has a button. */
  doubt?: { finding: string; cause: string };
}
