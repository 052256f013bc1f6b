/** Serves the built site with the command's own server, but under a sub-path. */
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { staticServer } from "../../src/cli/staticServer.ts";
import { BASE_PATH, PORT, SITE } from "./site.ts";

export default async function serve() {
  if (!existsSync(`${SITE}/index.html`))
    throw new Error(`There is no site in ${SITE}. Run npm run build first.`);
  const files = staticServer(SITE);
  const server = createServer((request, response) => {
    if (!request.url.startsWith(BASE_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(BASE_PATH.length - 1);
    files.emit("request", request, response);
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(PORT, "127.0.0.1", resolve));
  return () => {
    server.closeAllConnections();
    server.close();
  };
}
