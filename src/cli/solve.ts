import { toReport } from "../run/report.ts";
import { solveCase } from "../run/solveCase.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { InputError } from "../solver/inputError.ts";
import { readMeshFile } from "./files.ts";
import { readFlags, takeSwitch } from "./flags.ts";
import { outputTo } from "./output.ts";
import { textReport } from "./textReport.ts";

export function solveCommand(args: string[]): void {
  const flags = readFlags(args, ["json", "inf-sup"]);
  const json = takeSwitch(flags, "json");
  const infSup = takeSwitch(flags, "inf-sup");
  const out = flags.take("out");
  const meshFile = flags.take("mesh");
  const settings = resolveSettings({ ...(meshFile !== undefined && { scene: "mesh" }), ...flags.rest() });
  if (meshFile !== undefined && settings.scene !== "mesh") {
    throw new InputError(`--mesh cannot be used with the scene ${settings.scene}, which makes its own mesh.`);
  }
  const imported = meshFile === undefined ? undefined : readMeshFile(meshFile);
  const output = out === undefined ? undefined : outputTo(out);

  const task = solveCase(settings, { infSup, imported, ...output?.needs });
  let step = task.next();
  for (; !step.done; step = task.next()) if (step.value.frame) output?.addFrame(step.value.frame);
  output?.finish(step.value);
  const report = toReport(step.value);
  console.log(json ? JSON.stringify(report, undefined, 2) : textReport(report));
}
