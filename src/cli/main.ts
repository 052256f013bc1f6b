#!/usr/bin/env node
import { existsSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import { quote } from "../settings/parse.ts";
import { didYouMean } from "../solver/didYouMean.ts";
import { InputError } from "../solver/inputError.ts";
import { exitOnInputError } from "./exit.ts";
import { helpText } from "./help.ts";
import { serveCommand } from "./serve.ts";
import { solveCommand } from "./solve.ts";
import { studyCommand } from "./study.ts";

async function main(args: string[]): Promise<void> {
  const words = args.map((word) => word.trim().toLowerCase());
  const [command = "--"] = words;
  if (command === "help" || words.includes("--help") || words.includes("-h")) return console.log(helpText());
  if (command === "--version") return console.log(version);
  if (command === "solve") return solveCommand(args.slice(1));
  if (command === "study") return studyCommand(args.slice(1));
  if (command.startsWith("-")) return serveCommand(args, join(import.meta.dirname, "../site"));
  const advice = existsSync(args[0])
    ? " To solve a file, write anisolab solve FILE."
    : didYouMean(command, ["solve", "study", "help"]);
  throw new InputError(
    `There is no command ${quote(args[0])}. The commands are solve and study; see anisolab --help.${advice}`,
  );
}

main(process.argv.slice(2)).catch(exitOnInputError);
