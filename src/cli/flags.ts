import { foldWord, parseSwitch, quote } from "../settings/parse.ts";
import { InputError } from "../solver/inputError.ts";

interface Flags {
  /** Takes a flag out: its value, "" for a bare switch, or undefined if it was not given. */
  take(name: string): string | undefined;
  /** The flags not taken yet, by their names as typed. */
  rest(): Record<string, string>;
  /** Throws if any flag was not taken. */
  refuseRest(): void;
}

/** Reads `--name value` and `--name=value` in any letter case. Only `switches` may stand without a value. */
export function readFlags(args: string[], switches: string[] = []): Flags {
  const flags = new Map<string, [typed: string, value: string]>();
  for (let at = 0; at < args.length; at++) {
    const [, name, inline] = /^--([^=]+)(?:=(.*))?$/s.exec(args[at].trim()) ?? [];
    if (!name)
      throw new InputError(`Expected a flag such as --H, not ${quote(args[at])}. See anisolab --help.`);
    const hasNext = at + 1 < args.length && !args[at + 1].trim().startsWith("--");
    const value = inline ?? (hasNext ? args[++at] : undefined);
    if (value === undefined && !switches.map(foldWord).includes(foldWord(name))) {
      throw new InputError(`${quote(`--${name}`)} is not a switch and has no value. See anisolab --help.`);
    }
    flags.set(foldWord(name), [name, value ?? ""]);
  }
  return {
    take(name) {
      const value = flags.get(foldWord(name))?.[1];
      flags.delete(foldWord(name));
      return value;
    },
    rest: () => Object.fromEntries(flags.values()),
    refuseRest() {
      for (const [name] of flags.values()) {
        throw new InputError(`There is no flag ${quote(`--${name}`)} here. See anisolab --help.`);
      }
    },
  };
}

/** `--name` and `--name on` turn a switch on. */
export function takeSwitch(flags: Flags, name: string): boolean {
  const value = flags.take(name);
  return value !== undefined && (value === "" || parseSwitch(`--${name}`, value));
}
