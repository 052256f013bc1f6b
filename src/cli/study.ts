import { parseChoice } from "../settings/parse.ts";
import { fallbackOf, readChoices } from "../studies/choices.ts";
import { TABLE_FORMATS, type TableFormat } from "../studies/formats/formats.ts";
import { type PlannedCase, roughTime } from "../studies/plan.ts";
import { runStudy } from "../studies/runStudy.ts";
import { STUDIES, STUDY_NAMES } from "../studies/studies.ts";
import { readFlags } from "./flags.ts";

const CLEAR_LINE = "\r\x1b[K";

function listStudies(): string {
  const entries = STUDY_NAMES.map((name) => {
    const { summary, choices } = STUDIES[name];
    const flags = Object.entries(choices).map(
      ([flag, choice]) =>
        `--${flag} ${choice.options.map(({ value }) => value).join("|")} (${fallbackOf(choice)})`,
    );
    return `${name.padEnd(11)}${[summary, ...flags].join(`\n${" ".repeat(13)}`)}`;
  });
  return `anisolab study NAME [CHOICES] [--format text|csv|latex]\n\n${entries.join("\n")}`;
}

function showProgress(left: readonly PlannedCase[]): void {
  const seconds = left.reduce((sum, planned) => sum + planned.seconds, 0);
  process.stderr.write(`${CLEAR_LINE}Cases to go: ${left.length}, ${roughTime(seconds)}`);
}

/** `anisolab study [NAME] [--CHOICE VALUE] [--format FORMAT]` */
export function studyCommand(args: string[]): void {
  if (args.length === 0) return console.log(listStudies());
  // The name is the one word that is neither a flag nor a flag's value.
  const at = args.findIndex((word, k) => !word.startsWith("--") && !/^--[^=]*$/.test(args[k - 1] ?? ""));
  const study = STUDIES[parseChoice("The study", at < 0 ? "" : args[at], STUDY_NAMES)];
  const flags = readFlags(args.toSpliced(at, 1));
  const format = parseChoice(
    "--format",
    flags.take("format") ?? "text",
    Object.keys(TABLE_FORMATS) as TableFormat[],
  );
  const onCase = process.stderr.isTTY ? showProgress : undefined;
  const { lead, tables, notes } = runStudy(study, readChoices(study, flags.rest()), { onCase });
  if (onCase) process.stderr.write(CLEAR_LINE);
  const printed = tables.map(TABLE_FORMATS[format]).join("\n");
  console.log(format === "text" ? [printed, lead, ...notes].join("\n") : printed.trimEnd());
}
