/** A full update in Node, in a browser's worker and in FreeFem++, case by case so that all meet the same load. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser } from "@playwright/test";
import { build } from "vite";
import { formatPatchSize, patchesPerSide } from "../settings/parse.ts";
import type { UpdateCase, UpdateFigures } from "./probe.ts";
import { figure, printTable } from "./table.ts";

const RUNS = { 16: 400, 32: 120, 64: 32, 128: 8, 256: 3 };
/** FreeFem++ is timed up to this many patches per side. */
const PEER_LIMIT = 64;

async function bundleProbe(folder: string): Promise<string> {
  const lib = {
    entry: join(import.meta.dirname, "probe.ts"),
    formats: ["iife" as const],
    name: "probe",
    fileName: () => "probe.js",
  };
  await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    build: { lib, outDir: folder, minify: false },
  });
  return readFileSync(join(folder, "probe.js"), "utf8");
}

/** A process of its own gives a true first solve and a true peak of memory. */
function inNode(probe: string, update: UpdateCase): UpdateFigures & { peakBytes: number } {
  const report = `{ ...probe.timeUpdates(${JSON.stringify(update)}), peakBytes: 1024 * process.resourceUsage().maxRSS }`;
  const input = `${probe};console.log(JSON.stringify(${report}))`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=commonjs"], { input, encoding: "utf8" }));
}

async function inWorker(browser: Browser, probe: string, update: UpdateCase): Promise<UpdateFigures> {
  const page = await browser.newPage();
  const figures = await page.evaluate(
    (source) =>
      new Promise<UpdateFigures>((resolve, reject) => {
        const worker = new Worker(URL.createObjectURL(new Blob([source])));
        worker.addEventListener("message", ({ data }) => resolve(data));
        worker.addEventListener("error", ({ message }) => reject(new Error(message)));
      }),
    `${probe};postMessage(probe.timeUpdates(${JSON.stringify(update)}))`,
  );
  await page.close();
  return figures;
}

/** The median in milliseconds, or nothing where FreeFem++ is not installed. */
function inFreeFem({ scene, H }: UpdateCase): number | undefined {
  if (scene !== "layers" || patchesPerSide(H) > PEER_LIMIT) return undefined;
  const args = ["-nw", "-ne", "-v", "0", join(import.meta.dirname, "layers.edp"), String(patchesPerSide(H))];
  const { status, stdout } = spawnSync("FreeFem++", args, { encoding: "utf8" });
  return status === 0 ? 1000 * parseFloat(stdout) : undefined;
}

export async function benchUpdates(browser: Browser): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "anisolab-"));
  const probe = await bundleProbe(folder).finally(() => rmSync(folder, { recursive: true }));
  const times = [];
  const sizes = [];
  for (const scene of ["layers", "circle"] as const) {
    let coarser: (ReturnType<typeof inNode> & { again(): number }) | undefined;
    for (const [patches, runs] of Object.entries(RUNS)) {
      const update = { scene, H: 2 / Number(patches), runs };
      const name = { scene, H: formatPatchSize(update.H) };
      const peer = inFreeFem(update);
      const node = inNode(probe, update);
      // A machine's speed drifts, so the coarser mesh is timed on both sides of this one.
      const coarserUpdate = coarser && (coarser.update + coarser.again()) / 2;
      for (const [host, figures] of Object.entries({
        Node: node,
        Chromium: await inWorker(browser, probe, update),
      })) {
        const { mesh, assembly, factorisation, solve } = figures.stages;
        times.push({
          ...name,
          in: host,
          update: figure(figures.update),
          "FreeFem++": figure(peer),
          "times faster": figure(peer && peer / figures.update),
          ...Object.fromEntries(
            Object.entries({ mesh, assembly, factorisation, solve }).map(([k, v]) => [k, figure(v)]),
          ),
          "GFLOP/s": figure(figures.flops / factorisation / 1e6),
          first: figure(figures.first),
        });
      }
      sizes.push({
        ...name,
        unknowns: node.unknowns.toLocaleString("en"),
        GFLOP: figure(node.flops / 1e9),
        "solver MB": figure(node.solverBytes / 1e6),
        "peak MB": figure(node.peakBytes / 1e6),
        "time growth": figure(coarserUpdate && node.update / coarserUpdate),
        "memory growth": figure(coarser && node.peakBytes / coarser.peakBytes),
      });
      coarser = { ...node, again: () => inNode(probe, update).update };
    }
  }
  printTable("A full update (median ms)", times);
  printTable("Size and growth, in Node", sizes);
}
