import { spawnSync } from "node:child_process";
import { mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { check, resolveConfig } from "prettier";
import { afterAll, expect, it } from "vitest";
import { fingerprint } from "./fingerprint.js";
import { nodeProblem } from "./nodeVersion.js";

const scratch = mkdtempSync(join(tmpdir(), "anisolab-"));
afterAll(() => rmSync(scratch, { recursive: true }));

it("admits the versions of Node that can build", () => {
  const versions = ["18.20.4", "20.19.5", "20.20.0", "21.7.3", "22.0.0", "22.11.0", "22.12.0", "24.1.0"];
  expect(versions.filter((version) => !nodeProblem(version))).toEqual(["20.20.0", "22.12.0", "24.1.0"]);
});

it("names a wrong Node before it installs anything", () => {
  const pretend = 'Object.defineProperty(process.versions, "node", { value: "22.11.0" })';
  const code = `${pretend}; import(${JSON.stringify(pathToFileURL("src/tooling/install.js"))})`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ["-e", code], {
    cwd: scratch,
    encoding: "utf8",
  });
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^Anisolab cannot be built with Node 22\.11\.0\./);
});

it("accepts the line ends of a Windows checkout", async () => {
  const options = { ...(await resolveConfig("src/index.ts")), parser: "typescript" };
  expect(await check("let a;\r\nlet b;\r\n", options)).toBe(true);
});

it("sees a changed or renamed source, and not a touched one", () => {
  const file = join(scratch, "a.ts");
  writeFileSync(file, "1");
  const first = fingerprint([scratch]);
  utimesSync(file, 0, 0);
  expect(fingerprint([scratch])).toBe(first);
  writeFileSync(file, "2");
  const second = fingerprint([scratch]);
  renameSync(file, join(scratch, "b.ts"));
  expect(new Set([first, second, fingerprint([scratch])]).size).toBe(3);
});
