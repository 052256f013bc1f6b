// Installs the locked dependencies unless they are in place. Plain JavaScript: nothing is installed yet.
import "./nodeVersion.js";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const STAMP = "node_modules/.anisolab-lock";
const lock = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
// npm chooses native packages by the system and by the version of Node.
const wanted = [lock, process.version, process.platform, process.arch].join(" ");

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== wanted) {
  console.log("Installing dependencies…");
  const { status } = spawnSync(
    "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error",
    {
      shell: true,
      stdio: ["ignore", "ignore", "inherit"],
    },
  );
  if (status !== 0) {
    console.error("The dependencies could not be installed. Check the network, and run this command again.");
    process.exit(1);
  }
  writeFileSync(STAMP, wanted);
}
