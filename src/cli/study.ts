import { readSettings, withDefaults } from "../scenes/resolve.ts";
import { needsMesh, SCENES } from "../scenes/scenes.ts";
import { parseChoice, quote } from "../settings/parse.ts";
import { SETTING_NAMES } from "../settings/schema.ts";
import { InputError } from "../solver/inputError.ts";
import { readChoices } from "../studies/choices.ts";
import { TABLE_FORMATS, type TableFormat } from "../studies/formats/formats.ts";
import { type PlannedCase, roughTime } from "../studies/plan.ts";
import { runStudy } from "../studies/runStudy.ts";
import { STUDIES, STUDY_NAMES } from "../studies/studies.ts";
import type { Study } from "../studies/study.ts";
import { type PosedProblem, SET_BY_STUDIES, type UserWork, userWorkOf } from "../studies/userWork.ts";
import { projectSettings } from "./caseOfFlags.ts";
import { readInputFile } from "./files.ts";
import { type Flags, readFlags } from "./flags.ts";
import { withStatusLine } from "./progress.ts";

const WORK_FLAGS: Record<keyof UserWork, string> = {
  problem: "the settings of anisolab solve, with --exact; --mesh FILE takes a mesh or a project",
  weights: "--weights TEXT adds a method of your own",
  mesh: "--mesh FILE adds your mesh, with the settings of its problem as in anisolab solve",
};

/** Takes out all settings, which go on top of a project's. */
function takeProblem(flags: Flags): PosedProblem {
  const path = flags.take("mesh");
  const { given, problems } = readSettings(
    Object.fromEntries(SETTING_NAMES.map((name) => [name, flags.take(name)])),
  );
  if (problems.length > 0) throw new InputError(problems[0]);
  const { link, mesh } = path === undefined ? {} : readInputFile(path);
  const ofFile =
    path !== undefined && (link === undefined ? { scene: "mesh" as const } : projectSettings(path, link));
  const settings = { ...ofFile, ...given, steady: true };
  const complete = withDefaults(settings);
  if (!SCENES[complete.scene].exact?.(complete))
    throw new InputError('This study needs an exact solution. Give one, as in --exact "y^2, x^2, x y".');
  return { settings, imported: needsMesh(complete) ? mesh : undefined };
}

/** Takes out the flags that bring the user's own method and mesh. */
function takeWork({ takes = [], choices }: Study, flags: Flags): UserWork {
  if (takes.includes("problem")) return { problem: takeProblem(flags) };
  const path = takes.includes("mesh") ? flags.take("mesh") : undefined;
  const ofMesh = SETTING_NAMES.filter(
    (name) => path !== undefined && !SET_BY_STUDIES.includes(name) && !(name in choices),
  );
  const names = [...ofMesh, ...takes.filter((kind) => kind === "weights")];
  const { given, problems } = readSettings(Object.fromEntries(names.map((name) => [name, flags.take(name)])));
  if (problems.length > 0) throw new InputError(problems[0]);
  if (path === undefined) return userWorkOf(given);
  const { mesh } = readInputFile(path);
  if (!mesh) throw new InputError(`The project ${quote(path)} holds no mesh.`);
  return userWorkOf(given, mesh);
}

function listStudies(): string {
  const entries = STUDY_NAMES.map((name) => {
    const { summary, choices, takes = [] } = STUDIES[name];
    const usual = readChoices(STUDIES[name]);
    const flags = Object.entries(choices).map(
      ([flag, { options, follows }]) =>
        `--${flag} ${options.map(({ value }) => value).join("|")} (${follows ? `follows --${follows}` : usual[flag]})`,
    );
    flags.push(...takes.map((kind) => WORK_FLAGS[kind]));
    return `${name.padEnd(12)}${[summary, ...flags].join(`\n${" ".repeat(14)}`)}`;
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
  const work = takeWork(study, flags);
  const choices = readChoices(study, flags.rest());
  const { lead, tables, notes } = withStatusLine((show) =>
    runStudy(study, choices, { work, onCase: (left) => show(casesToGo(left)) }),
  );
  const printed = tables.map(TABLE_FORMATS[format]).join("\n");
  console.log(format === "text" ? [printed, lead, ...notes].join("\n") : printed.trimEnd());
}
