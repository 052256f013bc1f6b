import { parseChoice } from "../settings/parse.ts";
import { fallbackOf, readChoices } from "../studies/choices.ts";
import { TABLE_FORMATS, type TableFormat } from "../studies/formats/formats.ts";
import { type PlannedCase, roughTime } from "../studies/plan.ts";
import { runStudy } from "../studies/runStudy.ts";
import { STUDIES, STUDY_NAMES } from "../studies/studies.ts";
import { readFlags } from "./flags.ts";
import { withStatusLine } from "./progress.ts";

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

function casesToGo(left: readonly PlannedCase[]): string {
  const seconds = left.reduce((sum, planned) => sum + planned.seconds, 0);
  return `Cases to go: ${left.length}, ${roughTime(seconds)}`;
}

/** `anisolab study [NAME] [--CHOICE VALUE] [--format FORMAT]` */
export function studyCommand(args: string[]): void {
  if (args.length === 0) return console.log(listStudies());
  const flags = readFlags(args);
  const study = STUDIES[parseChoice("The study", flags.words.join(" "), STUDY_NAMES)];
  const format = parseChoice(
    "--format",
    flags.take("format") ?? "text",
    Object.keys(TABLE_FORMATS) as TableFormat[],
  );
  const choices = readChoices(study, flags.rest());
  const { lead, tables, notes } = withStatusLine((show) =>
    runStudy(study, choices, { onCase: (left) => show(casesToGo(left)) }),
  );
  const printed = tables.map(TABLE_FORMATS[format]).join("\n");
  console.log(format === "text" ? [printed, lead, ...notes].join("\n") : printed.trimEnd());
}
