/** `npm start`: builds the site if its sources have changed, and serves it. It takes the flags of `anisolab`. */
import { spawnSync } from "node:child_process";
import { exitOnInputError } from "../cli/exit.ts";
import { serveCommand } from "../cli/serve.ts";
import { isCurrent } from "./siteStamp.ts";

const SITE = "dist/site";

if (!isCurrent(SITE)) {
  console.log("Building the app…");
  const { status } = spawnSync("npm run -s build:site", { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(1);
}
await serveCommand(["--open", ...process.argv.slice(2)], SITE).catch(exitOnInputError);
