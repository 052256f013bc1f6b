/** The solver against native MUMPS, Taylor-Hood against S, and Newton's method in a drag. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { matrixFile, rhsFile } from "../io/export/matrixMarket.ts";
import type { Result } from "../run/result.ts";
import { solveCase } from "../run/solveCase.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { formatPatchSize } from "../settings/parse.ts";
import { Workspace } from "../solver/fem/workspace.ts";
import { finish } from "../solver/task.ts";
import { timeUpdates } from "./probe.ts";
import { median } from "./statistics.ts";
import { figure, printTable } from "./table.ts";

/** The peer's median in milliseconds, with the fastest of its orderings kept. */
function inMumps(program: string, folder: string, H: number): number | undefined {
  const { system } = finish(
    solveCase(resolveSettings({ scene: "layers", H }), { system: true, errors: false }),
  );
  if (!system) return undefined;
  const files = [matrixFile(system), rhsFile(system)].map((chunks, k) => {
    const path = join(folder, `${k}.mtx`);
    writeFileSync(path, chunks.join(""));
    return path;
  });
  const { status, stdout } = spawnSync(program, files, {
    encoding: "utf8",
    env: { ...process.env, OPENBLAS_NUM_THREADS: "1" },
  });
  return status === 0 ? parseFloat(stdout) : undefined;
}

/** The peer's column stays empty where MUMPS or a C compiler is not installed. */
function benchMumps(): void {
  const folder = mkdtempSync(join(tmpdir(), "anisolab-"));
  const program = join(folder, "mumps");
  spawnSync("cc", ["-O2", join(import.meta.dirname, "mumps.c"), "-ldmumps_seq", "-o", program]);
  const rows = [1 / 8, 1 / 16, 1 / 32].map((H) => {
    const ours = () => {
      const { factorisation, solve } = timeUpdates({ scene: "layers", H, runs: 8192 * H * H }).stages;
      return factorisation + solve;
    };
    // A machine's speed drifts, so ours is timed on both sides of the peer.
    const [before, peer, after] = [ours(), inMumps(program, folder, H), ours()];
    const own = (before + after) / 2;
    return {
      H: formatPatchSize(H),
      ours: figure(own),
      MUMPS: figure(peer),
      "times as fast": figure(peer && peer / own),
    };
  });
  rmSync(folder, { recursive: true });
  printTable("Factorise and solve the matrix of layers (median ms)", rows);
}

function benchTaylorHood(): void {
  const time = (stab?: "TH") =>
    timeUpdates({ scene: "layers", H: 1 / 16, stab, runs: stab ? 12 : 32 }).update;
  const [before, taylorHood, after] = [time(), time("TH"), time()];
  const stabilised = (before + after) / 2;
  printTable("A full update of layers at H = 1/16 (median ms)", [
    { S: figure(stabilised), "Taylor-Hood": figure(taylorHood), ratio: figure(taylorHood / stabilised) },
  ]);
}

/** Each move is 0.01, about two pixels, and is solved both ways in turn. */
function benchDraggedObstacle(): void {
  const workspace = new Workspace();
  const [fresh, dragged]: number[][] = [[], []];
  let near: Result | undefined;
  for (let move = 0; move < 24; move++) {
    const settings = resolveSettings({ scene: "channel", x0: 0.008 * move, y0: 0.006 * move });
    const solve = (start?: Result) =>
      finish(solveCase(settings, { measures: false, near: start }, workspace));
    fresh.push(solve().timings.total);
    near = solve(near);
    dragged.push(near.timings.total);
  }
  const [cold, warm] = [fresh, dragged].map((times) => figure(median(times.slice(6))));
  printTable("The steady channel at Reynolds number 20, to its picture (median ms)", [
    { "from the parabola": cold, "in a drag, from the last flow": warm },
  ]);
}

export function benchSolver(): void {
  benchMumps();
  benchTaylorHood();
  benchDraggedObstacle();
}
