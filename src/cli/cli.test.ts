import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { solve } from "../index.ts";
import { FORMATS } from "../io/export/formats.ts";
import { writeProject } from "../io/project.ts";
import { solveCase } from "../run/solveCase.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { solveCommand } from "./solve.ts";

const SQUARE = "src/io/fixtures/cases/square.su2";
const scratch = mkdtempSync(join(tmpdir(), "anisolab-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function printed(line, ...more) {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    solveCommand([...line.split(" "), ...more]);
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

describe("anisolab solve", () => {
  it("prints what the library returns", async () => {
    const report = JSON.parse(printed("--SCENE Layers --h=1/4 --x0 −0,1 --y0 -0.2 --inf-sup --json"));
    const { timings, ...wanted } = await solve(
      { scene: "layers", H: "1/4", x0: -0.1, y0: -0.2 },
      { infSup: true },
    );
    expect(report).toMatchObject(wanted);
    expect(Object.keys(report).sort().join(" ")).toBe(
      "errors infSup infSupL2 mesh parts residual sensitivity settings timings unknowns",
    );
    expect(timings.total).toBeGreaterThan(timings.factorisation);
  });

  it("takes a mesh before, after or as a flag", () => {
    for (const line of [`${SQUARE} --json`, `--json ${SQUARE}`, `--json on --mesh ${SQUARE}`])
      expect(JSON.parse(printed(`${line} --problem flow`)).mesh).toMatchObject({ cells: 4, area: 2 });
  });

  it("solves a project as the app would, with flags and --mesh on top", () => {
    const project = "src/released/fixtures/0.1.0/project.anisolab.json";
    const report = (line) => JSON.parse(printed(`${line} --json`));
    const { settings, parts } = report(`${project} --stab TH`);
    expect(settings).toMatchObject({ scene: "mesh", stab: "TH", problem: "flow", inflow: "outlet" });
    expect(parts.outlet.meanPressure).toBeCloseTo(40_000, 3);
    expect(report(`${project} --mesh ${SQUARE}`)).toMatchObject({
      settings: { stab: "Scip", gamma: 0.05 },
      mesh: { cells: 4 },
    });
    const saved = (link) => {
      writeFileSync(join(scratch, "saved.json"), writeProject({ link }));
      return report(join(scratch, "saved.json"));
    };
    expect(saved("v=1&view=compare&H=1/2&field=velocity").settings).toMatchObject({
      scene: "layers",
      H: 0.5,
    });
    expect(() => saved("v=1&gama=1")).toThrow(/^saved.json: .*Did you mean "gamma"/);
  });

  it.each([true, false])("shows progress, and wipes it, only on a terminal: %s", (isTTY) => {
    let [now, written] = [0, ""];
    vi.spyOn(performance, "now").mockImplementation(() => (now += 150));
    vi.spyOn(process, "stderr", "get").mockReturnValue({ isTTY, write: (text) => (written += text) });
    try {
      expect(JSON.parse(printed("--H 1/4 --json")).unknowns).toBeGreaterThan(0);
    } finally {
      vi.restoreAllMocks();
    }
    expect([/\[[#-]{20}\] \w+, \d+%/.test(written), written.endsWith("\r\x1b[K"), written !== ""]).toEqual([
      isTTY,
      isTTY,
      isTTY,
    ]);
  });

  it("rounds for people", () => {
    expect(printed("--H 1/8")).toMatch(/aspectMax 1899\.92\n.*pressureL2 1\.11869\n/s);
  });

  it.each([
    ["--H 0.3", /1\/3 and 2\/7/],
    ["--gamma", /"--gamma".*no value/],
    ["--colour red", /no flag "--colour" here. See anisolab --help/],
    ["--gama 1", /Did you mean --gamma\?/],
    ["--jsno", /Did you mean --json\?/],
    ["-H 1/4", /Did you mean --H\?/],
    ["--scene chanel", /Did you mean "channel"/],
    ["circle", /write --scene circle/],
    ["--shape x < 1", /Put a value with spaces in quotes/],
    ["--out result.xyz", /must be one of vtu/],
    ["--out no/such/folder/a.vtu", /Cannot write.*no such/],
    ["--mesh missing.msh", /Cannot read "missing.msh"/],
    ["--mesh a.msh --scene layers", /makes its own mesh/],
  ])("names the cause in %s", (line, message) => {
    expect(() => printed(line)).toThrow(message);
  });

  it("refuses the ball's linear system before the first time step", () => {
    const task = solveCase(resolveSettings({ scene: "ball" }), FORMATS.mtx.needs);
    expect(() => task.next()).toThrow(/no single linear system/);
    expect(() => printed("--scene ball --out", join(scratch, "ball.mtx"))).toThrow(/no single/);
  });

  it("writes a time series frame by frame", () => {
    printed("--scene ball --H 1/4 --end 0.02 --out", join(scratch, "a&b.pvd"));
    expect(readdirSync(scratch).filter((name) => name.startsWith("a&b")).length).toBe(1 + 3);
    expect(readFileSync(join(scratch, "a&b.pvd"), "utf8")).toContain(
      'timestep="0.02" file="a&#38;b_0002.vtu"',
    );
  });
});

describe("the library", () => {
  it("leaves out error norms on request, and rejects bad input", async () => {
    expect(await solve({ H: 1 / 2 }, { errors: false })).not.toHaveProperty("errors");
    await expect(solve({ stab: "mini" })).rejects.toMatchObject({ name: "InputError" });
  });
});
