import type { Report } from "../run/report.ts";
import { stepColumns } from "../run/stepColumns.ts";
import { formatSetting, type SettingName } from "../settings/schema.ts";

const short = (value: number) => {
  const size = Math.abs(value);
  return size !== 0 && size < 1e-3
    ? value.toExponential(4)
    : String(Number(value.toPrecision(Math.max(6, Math.log10(size) + 1))));
};

const pairs = (record: object, format: (value: number) => string = short) =>
  Object.entries(record).map(([name, value]) => `${name} ${format(value)}`);

/** The report for a person: the keys of the JSON, rounded. */
export function textReport(report: Report): string {
  const { settings, unknowns, residual, mesh, errors, infSup, forces, steps, timings, notices } = report;
  const { sensitivity, infSupL2, parts, probes } = report;
  const sections: Record<string, string[] | undefined> = {
    settings: [
      Object.entries(settings)
        .map(([name, value]) => `${name} ${formatSetting(name as SettingName, value) || '""'}`)
        .join(", "),
    ],
    unknowns: [String(unknowns)],
    residual: [residual.toExponential(1)],
    mesh: pairs(mesh),
    errors: errors && pairs(errors),
    sensitivity: sensitivity === undefined ? undefined : [short(sensitivity)],
    infSup: infSup === undefined ? undefined : [short(infSup)],
    infSupL2: infSupL2 === undefined ? undefined : [short(infSupL2)],
    forces: forces && pairs(forces),
    parts: Object.entries(parts ?? {}).map(
      ([name, { force, ...means }]) =>
        `${name}: ${pairs(means).join(", ")}, force (${force.map(short).join(", ")})`,
    ),
    probes: probes?.map(
      ({ x, y, velocity, pressure }) =>
        `(${x}, ${y}): velocity (${velocity.map(short).join(", ")}), pressure ${short(pressure)}`,
    ),
    shedding: report.shedding && pairs(report.shedding),
    steps: steps?.map((step) => pairs(stepColumns({ ...step, parts: undefined })).join(", ")),
    timings: [pairs(timings, (time) => `${time.toFixed(1)} ms`).join(", ")],
    notices,
  };
  return Object.entries(sections)
    .flatMap(([title, lines = []]) => lines.map((line, k) => (k ? "" : title).padEnd(12) + line))
    .join("\n");
}
