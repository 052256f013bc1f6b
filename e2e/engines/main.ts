/** `npm run test:engines [firefox] [webkit]`: a short run of the built site in the engines that `npm test` lacks. */
import { spawnSync } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { listen } from "../../src/cli/serve.ts";
import { staticServer } from "../../src/cli/staticServer.ts";
import { parseChoice } from "../../src/settings/parse.ts";
import { SITE } from "../support/site.ts";
import { BROWSERS } from "./browsers.ts";

/** The steps of inPage.js, and where each begins. */
const STEPS = Object.entries({
  explore: "/#scene=circle",
  compare: "/#view=compare&H=1/4&jumps=all&panes=S,Scip",
  flow: "/#view=flow&H=1/4&reynolds=5&tracers=off",
  lesson: "/#lesson=jumps&step=3&answer=on",
  export: "/#H=1/4",
  sandbox: "/course.html",
});
const COURSE_PAGE = `<script>onmessage = ({ data }) => location.assign(data)</script>
  <iframe sandbox="allow-scripts" src="/#scene=layers&H=1/4&embed=on" width="780" height="520"></iframe>`;
const PATIENCE_MS = 120_000;

function appPage(step: string): string {
  const driver = readFileSync(new URL("inPage.js", import.meta.url), "utf8");
  const page = readFileSync(`${SITE}/index.html`, "utf8");
  return page.replace("<title>", () => `<script>{${driver}} runStep("${step}")</script><title>`);
}

async function passes(name: keyof typeof BROWSERS): Promise<boolean> {
  const files = staticServer(SITE);
  const reports = new EventEmitter();
  const faults: string[] = [];
  const server = createServer((request, response) => {
    const [path, query] = request.url.split("?");
    const send = (html: string) =>
      void response.writeHead(200, { "content-type": "text/html", "cache-control": "no-store" }).end(html);
    if (path === "/") return send(appPage(STEPS[faults.length][0]));
    if (path === "/course.html") return send(COURSE_PAGE);
    // An offline copy would serve the page without its driver.
    if (path === "/sw.js") return void response.writeHead(404).end();
    if (path !== "/report") return void files.emit("request", request, response);
    const fault = new URLSearchParams(query).get("faults");
    console.log(`${fault ? "✘" : "✓"} ${name}: ${STEPS[faults.length][0]} ${fault}`);
    faults.push(fault);
    response.writeHead(303, { location: STEPS[faults.length]?.[1] ?? "/icon.svg" }).end();
    reports.emit("report");
  });
  let close: (() => Promise<unknown>) | undefined;
  try {
    close = await BROWSERS[name](`http://127.0.0.1:${await listen(server, "127.0.0.1", [0])}${STEPS[0][1]}`);
    while (faults.length < STEPS.length)
      await once(reports, "report", { signal: AbortSignal.timeout(PATIENCE_MS) });
    return !faults.some(Boolean);
  } catch (error) {
    console.log(
      `✘ ${name}: ${error.name === "AbortError" ? "The page has stopped answering." : error.message}`,
    );
    return false;
  } finally {
    await close?.();
    server.close().closeAllConnections();
  }
}

const known = Object.keys(BROWSERS) as (keyof typeof BROWSERS)[];
const named = process.argv.slice(2).map((word) => parseChoice("The engine", word, known));

if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  // Neither engine has WebGL without a display.
  const again = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  const { status, error } = spawnSync("xvfb-run", ["--auto-servernum", ...again], { stdio: "inherit" });
  if (error) console.error("There is no display, and no xvfb-run. On Debian, install xvfb and xauth.");
  process.exitCode = status ?? 1;
} else {
  for (const name of named.length > 0 ? named : known) if (!(await passes(name))) process.exitCode = 1;
}
