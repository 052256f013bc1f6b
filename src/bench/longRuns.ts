/** Studies, the stability constant and the flow scenes, in Node on one core. */
import { solve } from "../index.ts";
import { readChoices } from "../studies/choices.ts";
import { runStudy } from "../studies/runStudy.ts";
import { STUDIES } from "../studies/studies.ts";
import { figure, printTable } from "./table.ts";

const TABLES = [STUDIES.table1, STUDIES.table2, STUDIES.table3];

const RUNS: Record<string, () => unknown> = {
  "Tables 1 to 3": () => TABLES.map((study) => runStudy(study, readChoices(study))),
  "Which method?": () => runStudy(STUDIES.methods, readChoices(STUDIES.methods)),
  "stability constant, H = 1/8": () => solve({}, { infSup: true }),
  "ball, 50 steps, H = 1/8": () => solve({ scene: "ball", H: 1 / 8 }),
  "ball, 50 steps, H = 1/16": () => solve({ scene: "ball", H: 1 / 16 }),
  "channel, defaults": () => solve({ scene: "channel" }),
  "dfg, defaults": () => solve({ scene: "dfg" }),
  "cylinder, defaults": () => solve({ scene: "cylinder" }),
};

export async function benchLongRuns(): Promise<void> {
  const rows = [];
  for (const [run, work] of Object.entries(RUNS)) {
    const start = performance.now();
    await work();
    rows.push({ run, seconds: figure((performance.now() - start) / 1000) });
  }
  printTable("Longer runs, once each", rows);
}
