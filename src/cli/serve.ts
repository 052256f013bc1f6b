import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { parseInRange, quote } from "../settings/parse.ts";
import { InputError } from "../solver/inputError.ts";
import { type Adapter, adapters } from "./adapters.ts";
import { readFlags, takeSwitch, unknownFlag } from "./flags.ts";
import { staticServer } from "./staticServer.ts";

const SYNTAX = { valued: ["port"], switches: ["open"], optional: ["host"] };
const LOOPBACK = "127.0.0.1";
const ALL_ADDRESSES = "0.0.0.0";
const isEverywhere = (host: string) => host === ALL_ADDRESSES || host === "::";
/** Without --port, the first of these that is free. 0 is any free port. */
const USUAL_PORTS = [4680, 4681, 4682, 0];

/** Faults of one port, which another may not have. Windows reserves whole ranges of them for Hyper-V. */
const PORT_FAULTS: Record<string, string | undefined> = {
  EADDRINUSE: "is in use",
  EACCES: "is reserved by the system",
};

export async function listen(server: Server, host: string, ports: number[]): Promise<number> {
  try {
    await once(server.listen(ports[0], host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    const fault = PORT_FAULTS[code];
    if (!fault) throw new InputError(`Cannot serve on ${quote(host)}, port ${ports[0]} (${code}).`);
    if (ports.length === 1) throw new InputError(`Port ${ports[0]} ${fault}. Choose another with --port.`);
    return listen(server, host, ports.slice(1));
  }
}

/** Where a server on `host` can be reached, with the best address for other devices first. */
export function reachableAt(host: string, outward: Adapter[]): Adapter[] {
  if (outward.length > 0) return [...outward, { address: LOOPBACK, label: "this computer only" }];
  if (isEverywhere(host)) return [{ address: LOOPBACK, label: "this computer only: it is on no network" }];
  return [{ address: host.includes(":") ? `[${host}]` : host, label: "" }];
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
  const flags = readFlags(args, SYNTAX);
  const host = (flags.take("host") ?? LOOPBACK).trim() || ALL_ADDRESSES;
  const wanted = flags.take("port");
  const open = takeSwitch(flags, "open");
  if (flags.words.length > 0) throw unknownFlag(flags.words[0], SYNTAX);
  const ports = wanted === undefined ? USUAL_PORTS : [parsePort(wanted)];
  // A laptop may join the room's network after the server has started.
  const outward = () => (isEverywhere(host) ? adapters() : []);
  const port = await listen(staticServer(site, outward), host, ports);
  const places = reachableAt(host, outward());
  const urlOf = ({ address }: Adapter) => `http://${address}:${port}/`;
  for (const [rank, place] of places.entries()) {
    const lead = rank === 0 ? "Anisolab is running at" : "                and at";
    console.log(`${lead} ${urlOf(place)}${place.label && ` (${place.label})`}`);
  }
  if (places.length > 2) console.log("If phones cannot reach the first address, choose another in Share.");
  console.log("Press Ctrl+C to stop.");
  if (open) openBrowser(urlOf(places[0]));
}
