/** Opens an address in the system's Firefox or WebKit. Each gives a function that closes it again. */
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { listen } from "../../src/cli/serve.ts";

function start(commands: string[], debianPackage: string, flags: string[]): ChildProcess {
  const command = commands.find((name) => !spawnSync(name, ["--help"]).error);
  if (!command) throw new Error(`There is no ${commands[0]}. On Debian, install ${debianPackage}.`);
  return spawn(command, flags, { stdio: "ignore" });
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, "exit");
}

async function firefox(url: string) {
  const profile = mkdtempSync(join(tmpdir(), "anisolab-"));
  const port = Number(new URL(url).port);
  const preferences = {
    "webgl.force-enabled": true,
    "termsofuse.bypassNotification": true,
    "datareporting.policy.dataSubmissionEnabled": false,
    "browser.aboutwelcome.enabled": false,
    // Whatever Firefox asks of other hosts ends at the test's own server.
    "network.trr.mode": 5,
    "network.proxy.type": 1,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
  };
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  const commands = ["firefox", "firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox"];
  const browser = start(commands, "firefox-esr", ["--no-remote", "--profile", profile, url]);
  return async () => {
    await stop(browser);
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
}

async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listen(server, "127.0.0.1", [0]);
  await once(server.close(), "close");
  return port;
}

async function webkit(url: string) {
  const port = await freePort();
  const driver = start(["WebKitWebDriver"], "webkit2gtk-driver", [`--port=${port}`]);
  async function ask(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  }
  try {
    for (let tries = 0; tries < 100 && !(await ask("GET", "status").catch(() => false)); tries++)
      await sleep(200);
    const { sessionId } = await ask("POST", "session", {
      capabilities: { alwaysMatch: { pageLoadStrategy: "none" } },
    });
    await ask("POST", `session/${sessionId}/url`, { url });
    return () => ask("DELETE", `session/${sessionId}`).finally(() => stop(driver));
  } catch (error) {
    await stop(driver);
    throw error;
  }
}

export const BROWSERS = { firefox, webkit };
