import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { isIP } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import type { Adapter } from "./adapters.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

interface Served {
  type: string;
  plain: Buffer;
  gzipped?: Buffer;
}

const isFromThisComputer = ({ socket }: IncomingMessage) => socket.remoteAddress === socket.localAddress;

/** A foreign site can point a name of its own at this computer, but cannot be served from a bare address of it. */
function isAskedByAddress({ headers: { host = "" } }: IncomingMessage): boolean {
  const name = host.replace(/:\d+$/, "").replace(/[[\]]/g, "");
  return name === "localhost" || isIP(name) > 0;
}

/**
 * Serves the files that the folder holds now, from memory, so no request ever names a path on disk.
 * Share reads the `adapters` from addresses.json, and only this computer's own pages are told them.
 */
export function staticServer(folder: string, adapters: () => Adapter[] = () => []): Server {
  const files = new Map<string, Served>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    files.set(encodeURI(`/${relative(folder, path).replaceAll(sep, "/")}`), {
      type,
      plain: readFileSync(path),
    });
  }
  return createServer((request, response) => {
    const { method, url = "/", headers } = request;
    const path = url.replace(/\?.*/s, "").replace(/\/$/, "/index.html");
    if (method !== "GET" && method !== "HEAD")
      return void response.writeHead(405, { allow: "GET, HEAD" }).end();
    if (path === "/addresses.json") {
      response.writeHead(200, { "content-type": TYPES[".json"], "cache-control": "no-store" });
      return void response.end(
        JSON.stringify(isFromThisComputer(request) && isAskedByAddress(request) ? adapters() : []),
      );
    }
    const file = files.get(path);
    if (!file) return void response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    const gzip = headers["accept-encoding"]?.includes("gzip");
    response.writeHead(200, {
      "content-type": file.type,
      // The name of an asset holds a hash of its contents.
      "cache-control": path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      // A sandboxed frame has no origin, and reads scripts and fonts only with this leave.
      "access-control-allow-origin": "*",
      vary: "accept-encoding",
      ...(gzip && { "content-encoding": "gzip" }),
    });
    response.end(gzip ? (file.gzipped ??= gzipSync(file.plain)) : file.plain);
  });
}
