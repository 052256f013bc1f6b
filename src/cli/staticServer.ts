import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";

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

/** Serves the files that the folder holds now, from memory, so no request ever names a path on disk. */
export function staticServer(folder: string): Server {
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
  return createServer(({ method, url = "/", headers }, response) => {
    const file = files.get(url.replace(/\?.*/s, "").replace(/\/$/, "/index.html"));
    if (method !== "GET" && method !== "HEAD")
      return void response.writeHead(405, { allow: "GET, HEAD" }).end();
    if (!file) return void response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    const gzip = headers["accept-encoding"]?.includes("gzip");
    response.writeHead(200, {
      "content-type": file.type,
      "cache-control": "no-cache",
      vary: "accept-encoding",
      ...(gzip && { "content-encoding": "gzip" }),
    });
    response.end(gzip ? (file.gzipped ??= gzipSync(file.plain)) : file.plain);
  });
}
