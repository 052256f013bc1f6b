/** How long `npm start` takes to serve when nothing has changed. */
import { spawn } from "node:child_process";
import { median } from "./statistics.ts";
import { figure, printTable } from "./table.ts";

async function secondsToServe(): Promise<number> {
  const start = performance.now();
  // In a process group of its own, so that the server ends with the shell and npm.
  const child = spawn("npm start -- --open off --port 0", { shell: true, detached: true });
  for await (const output of child.stdout) {
    if (!String(output).includes("Ctrl+C") || !child.pid) continue;
    process.kill(-child.pid);
    return (performance.now() - start) / 1000;
  }
  throw new Error("npm start ended without serving.");
}

export async function benchRestart(): Promise<void> {
  if (process.platform === "win32") return;
  const times = [await secondsToServe(), await secondsToServe(), await secondsToServe()];
  printTable("npm start, with nothing changed", [{ seconds: figure(median(times)) }]);
}
