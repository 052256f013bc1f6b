import { toReport } from "../run/report.ts";
import { solveCase } from "../run/solveCase.ts";
import { parsePoint } from "../settings/parse.ts";
import { SETTING_NAMES } from "../settings/schema.ts";
import { caseOfFlags } from "./caseOfFlags.ts";
import { readFlags, takeSwitch } from "./flags.ts";
import { outputTo } from "./output.ts";
import { progressText, withStatusLine } from "./progress.ts";
import { textReport } from "./textReport.ts";

export function solveCommand(args: string[]): void {
  const flags = readFlags(args, {
    valued: [...SETTING_NAMES, "mesh", "out", "probe"],
    switches: ["json", "inf-sup"],
  });
  const json = takeSwitch(flags, "json");
  const infSup = takeSwitch(flags, "inf-sup");
  const out = flags.take("out");
  const probes = flags.takeAll("probe").map((text) => parsePoint("--probe", text));
  const typed = flags.rest();
  const { settings, imported } = caseOfFlags(flags);
  const output = out === undefined ? undefined : outputTo(out);

  const task = solveCase(settings, { infSup, probes, imported, ...output?.needs });
  const result = withStatusLine((show) => {
    const start = performance.now();
    for (let step = task.next(); ; step = task.next()) {
      if (step.done) return step.value;
      if (step.value.frame) output?.addFrame(step.value.frame);
      show(progressText(step.value, (performance.now() - start) / 1000));
    }
  });
  output?.finish(result);
  const report = toReport(result, typed);
  console.log(json ? JSON.stringify(report, undefined, 2) : textReport(report));
}
