import { InputError } from "../solver/inputError.ts";

/** A stretch of the typed text, as indices of a JavaScript string. */
export interface Span {
  start: number;
  end: number;
}

/** A formula that cannot be read. `span` is the place to point at, and `reason` says what is wrong there. */
export class FormulaError extends InputError {
  constructor(
    readonly reason: string,
    readonly span: Span,
    subject = "The formula",
  ) {
    super(`${subject} has an error at character ${span.start + 1}: ${reason}`);
  }
}

export function fail(reason: string, { start, end }: Span): never {
  throw new FormulaError(reason, { start, end });
}
