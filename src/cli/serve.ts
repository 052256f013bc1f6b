import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { parseInRange, quote } from "../settings/parse.ts";
import { InputError } from "../solver/inputError.ts";
import { readFlags, takeSwitch } from "./flags.ts";
import { staticServer } from "./staticServer.ts";

const LOOPBACK = "127.0.0.1";
const ALL_ADDRESSES = "0.0.0.0";
/** Without --port, the first of these that is free. 0 is any free port. */
const USUAL_PORTS = [4680, 4681, 4682, 0];

async function listen(server: Server, host: string, ports: number[]): Promise<number> {
  try {
    await once(server.listen(ports[0], host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE")
      throw new InputError(`Cannot serve on ${quote(host)}, port ${ports[0]} (${code}).`);
    if (ports.length === 1) throw new InputError(`Port ${ports[0]} is in use. Choose another with --port.`);
    return listen(server, host, ports.slice(1));
  }
}

/** The names under which a server on `host` can be reached, those for other devices first. */
export function reachableAt(host: string, interfaces = networkInterfaces()): string[] {
  if (host !== ALL_ADDRESSES) return [host.includes(":") ? `[${host}]` : host];
  const outward = Object.values(interfaces).flatMap((addresses = []) =>
    addresses.filter(({ family, internal }) => family === "IPv4" && !internal),
  );
  return [...outward.map(({ address }) => address), LOOPBACK];
}

function openBrowser(url: string): void {
  const opener = { darwin: "open", win32: "explorer" }[process.platform as string] ?? "xdg-open";
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => console.log("Open that address in a browser."))
    .unref();
}

function parsePort(text: string): number {
  const port = parseInRange("--port", text, 0, 65535);
  if (Number.isInteger(port)) return port;
  throw new InputError(`--port must be a whole number, not ${quote(text)}.`);
}

export async function serveCommand(args: string[], site: string): Promise<void> {
  const flags = readFlags(args, ["host", "open"]);
  const host = (flags.take("host") ?? LOOPBACK).trim() || ALL_ADDRESSES;
  const wanted = flags.take("port");
  const open = takeSwitch(flags, "open");
  flags.refuseRest();
  const ports = wanted === undefined ? USUAL_PORTS : [parsePort(wanted)];
  const port = await listen(staticServer(site), host, ports);
  const urls = reachableAt(host).map((name) => `http://${name}:${port}/`);
  console.log(`Anisolab is running at ${urls.join(" and ")}`);
  if (urls.length > 1)
    console.log("Open a network address here too, so that Share gives links that phones can reach.");
  console.log("Press Ctrl+C to stop.");
  if (open) openBrowser(urls[0]);
}
