/** Programs that were written against a release get the same reports, which may have gained keys. */
import { describe, expect, it, vi } from "vitest";
import { solveCommand } from "../cli/solve.ts";
import * as library from "../index.ts";
import calls from "./fixtures/0.1.0/calls.json";

/** Newton's method stops at a tolerance, so a rearranged solver may differ by this much. */
const RELATIVE = 1e-6;
/** A force or a displacement that symmetry cancels is left with rounding errors only. */
const CANCELLED = /\.(lift|centreX|centreY)$/;

function differences(now: unknown, then: unknown, path = "report"): string[] {
  if (typeof then === "object" && then !== null && typeof now === "object" && now !== null) {
    if (Array.isArray(then) && then.length !== (now as unknown[]).length)
      return [`${path} has another length`];
    return Object.entries(then).flatMap(([key, value]) => differences(now[key], value, `${path}.${key}`));
  }
  const agrees =
    typeof then === "number" && typeof now === "number"
      ? Math.abs(now - then) <= RELATIVE * Math.abs(then) + (CANCELLED.test(path) ? 1e-11 : 0)
      : now === then;
  return agrees ? [] : [`${path} is ${JSON.stringify(now)} and was ${JSON.stringify(then)}`];
}

const asArguments = (flags: object) =>
  Object.entries(flags).flatMap(([name, value]) => [`--${name}`, `${value}`]);

async function printedReport(flags: object) {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    await solveCommand([...asArguments(flags), "--json"]);
    return JSON.parse(log.mock.calls.join("\n"));
  } finally {
    log.mockRestore();
  }
}

describe("release 0.1.0", () => {
  for (const { flags, report } of calls) {
    it(`anisolab solve ${asArguments(flags).join(" ")}`, async () => {
      const printed = await printedReport(flags);
      expect(differences(printed, report)).toEqual([]);
      expect(printed).toMatchObject({ residual: expect.any(Number), timings: { total: expect.any(Number) } });
    });
  }

  it("the library takes the flags, and also the settings of a report", async () => {
    for (const { flags, report } of calls.slice(0, 5)) {
      expect(differences(await library.solve(flags), report)).toEqual([]);
      expect(differences(await library.solve(report.settings), report)).toEqual([]);
    }
  });

  it("the library keeps its options and the name of its error", async () => {
    const report = await library.solve({ H: "1/4" }, { errors: false, infSup: true });
    expect(report.errors).toBeUndefined();
    expect(report.infSup).toBeGreaterThan(0);
    await expect(library.solve({ H: "thin" })).rejects.toMatchObject({ name: "InputError" });
  });
});
