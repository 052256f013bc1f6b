import { foldWord, parseSwitch, quote, SWITCH_WORDS } from "../settings/parse.ts";
import { nearestName } from "../solver/didYouMean.ts";
import { InputError } from "../solver/inputError.ts";

export interface Flags {
  /** What is neither a flag nor a flag's value. */
  words: string[];
  /** Takes a flag out: its value, "" for a bare switch, or undefined if it was not given. */
  take(name: string): string | undefined;
  /** Takes out a flag that may be repeated: all its values. */
  takeAll(name: string): string[];
  /** The flags not taken yet, by their names as typed. */
  rest(): Record<string, string>;
}

export interface Syntax {
  /** The flags that need a value. If this is absent, any name passes, for the caller to check. */
  valued?: readonly string[];
  /** The flags that are on if they stand alone. */
  switches?: readonly string[];
  /** The flags that may stand with or without a value. */
  optional?: readonly string[];
}

const isAmong = (name: string, names: readonly string[] = []) =>
  names.some((known) => foldWord(known) === foldWord(name));

/** `typed` is a word in a flag's place. */
export function unknownFlag(
  typed: string,
  { valued = [], switches = [], optional = [] }: Syntax,
): InputError {
  const nearest = nearestName(typed, [...valued, ...switches, ...optional]);
  return new InputError(
    `There is no flag ${quote(typed)} here. ${nearest ? `Did you mean --${nearest}?` : "See anisolab --help."}`,
  );
}

/** Reads `--name value` and `--name=value` in any letter case. */
export function readFlags(args: string[], syntax: Syntax = {}): Flags {
  const flags = new Map<string, [typed: string, values: string[]]>();
  const words: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const [, name, inline] = /^--([^=]+)(?:=(.*))?$/s.exec(args[at].trim()) ?? [];
    if (!name && /^\s*[-–—]/.test(args[at]))
      throw unknownFlag(args[at].replace(/^\s*[–—]/, "-").replace(/=.*/s, ""), syntax);
    if (!name) {
      words.push(args[at]);
      continue;
    }
    const [isSwitch, isOptional] = [isAmong(name, syntax.switches), isAmong(name, syntax.optional)];
    if (syntax.valued && !isSwitch && !isOptional && !isAmong(name, syntax.valued))
      throw unknownFlag(`--${name}`, syntax);
    const next = args.at(at + 1)?.trim();
    const hasNext =
      next !== undefined && !next.startsWith("--") && (!isSwitch || SWITCH_WORDS.has(foldWord(next)));
    const value = inline ?? (hasNext ? args[++at] : undefined);
    if (value === undefined && !isSwitch && !isOptional)
      throw new InputError(`${quote(`--${name}`)} is not a switch and has no value. See anisolab --help.`);
    flags.set(foldWord(name), [name, [...(flags.get(foldWord(name))?.[1] ?? []), value ?? ""]]);
  }
  function takeAll(name: string): string[] {
    const values = flags.get(foldWord(name))?.[1] ?? [];
    flags.delete(foldWord(name));
    return values;
  }
  return {
    words,
    take: (name) => takeAll(name).at(-1),
    takeAll,
    rest: () =>
      Object.fromEntries([...flags.values()].map(([typed, values]) => [typed, values[values.length - 1]])),
  };
}

/** `--name` and `--name on` turn a switch on. */
export function takeSwitch(flags: Flags, name: string): boolean {
  const value = flags.take(name);
  return value !== undefined && (value === "" || parseSwitch(`--${name}`, value));
}
