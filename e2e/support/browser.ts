/** Finds a Chromium for the tests: the one in ANISOLAB_BROWSER (a path, or "packaged"), else an installed one, else it gets one. */
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium, type LaunchOptions } from "@playwright/test";

const FLAGS = [
  "--use-gl=angle",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  // Compositing the page through SwiftShader as well would double the cost of a frame.
  "--disable-gpu-compositing",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
  "--no-pings",
];

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const MAC_APPS = ["Google Chrome", "Chromium"].map((app) => `Applications/${app}.app/Contents/MacOS/${app}`);
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function candidates(): string[] {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programs32 } = process.env;
  const within = (folders: (string | undefined)[], files: string[]) =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? [join(folder, file)] : [])));
  return [
    ...within(PATH.split(delimiter), COMMANDS),
    ...within(["/", homedir()], MAC_APPS),
    ...within([PROGRAMFILES, programs32, LOCALAPPDATA], WINDOWS_APPS),
    chromium.executablePath(),
  ];
}

/** Some systems have a `chromium-browser` that only says how to install one. */
const runs = (path: string) =>
  existsSync(path) && (process.platform === "win32" || spawnSync(path, ["--version"]).status === 0);

/** The Chromium that comes as an npm package, with its own libraries and fonts where the system has none. */
async function packagedChromium(): Promise<LaunchOptions> {
  const { default: packaged } = await import("@sparticuz/chromium");
  const executablePath = await packaged.executablePath();
  const folder = dirname(executablePath);
  const env = { ...process.env };
  if (!runs(executablePath)) {
    const libraries = join(folder, "chromium-libraries");
    const archive = readFileSync("node_modules/@sparticuz/chromium/bin/al2023.tar.br");
    mkdirSync(libraries, { recursive: true });
    execFileSync("tar", ["-x", "-C", libraries], { input: brotliDecompressSync(archive) });
    env.LD_LIBRARY_PATH = [join(libraries, "lib"), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  // A system without a browser may have no fonts either.
  const fonts = join(folder, "fonts");
  env.FONTCONFIG_FILE = join(fonts, "with-system.conf");
  const parts = `<include ignore_missing="yes">/etc/fonts/fonts.conf</include><dir>${fonts}</dir>`;
  writeFileSync(env.FONTCONFIG_FILE, `<fontconfig>${parts}<cachedir>${fonts}-cache</cachedir></fontconfig>`);
  return { executablePath, env };
}

async function findBrowser(): Promise<LaunchOptions> {
  const chosen = process.env.ANISOLAB_BROWSER;
  if (chosen === "packaged") return packagedChromium();
  const executablePath = chosen ?? candidates().find(runs);
  if (executablePath) return { executablePath };
  if (process.platform === "linux" && process.arch === "x64") return packagedChromium();
  execSync("npx playwright install chromium", { stdio: "inherit" });
  return {};
}

export async function launchOptions(): Promise<LaunchOptions> {
  return { ...(await findBrowser()), args: FLAGS };
}
