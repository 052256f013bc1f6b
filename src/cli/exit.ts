import { InputError } from "../solver/inputError.ts";

/** Bad input ends a command with one line and status 2. Any other error is a bug, and keeps its stack. */
export function exitOnInputError(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  console.error(`anisolab: ${error.message.replace(/\s*\n\s*/g, " ")}`);
  process.exitCode = 2;
}
