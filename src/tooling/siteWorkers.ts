/** How the built site starts its workers: the first one at once, and all of them in a sandboxed frame too. */
import type { Plugin } from "vite";

const PREFIX = "\0site-worker:";

/** Its name tells the worker what to solve. A frame may be out of sight, so it waits to be asked. */
const earlyStart = (file: string) => `<script>
      if (top === self && self.Worker) {
        const url = new URL("${file}", location).href;
        self.earlyWorker = { url, worker: new Worker(url, { name: "#" + location.search + location.hash }) };
        earlyWorker.worker.onerror = () => (self.earlyWorker = undefined);
      }
    </script>`;

export const siteWorkers: Plugin = {
  name: "site-workers",
  apply: "build",
  enforce: "pre",
  resolveId: {
    filter: { id: /\?worker$/ },
    async handler(source, importer) {
      const resolved = await this.resolve(source, importer);
      return resolved && PREFIX + encodeURIComponent(resolved.id);
    },
  },
  load: {
    filter: { id: new RegExp(`^${PREFIX}`) },
    handler: (id) => `
      import url from ${JSON.stringify(`${decodeURIComponent(id.slice(PREFIX.length))}&url`)};
      import { workerAt } from "/src/worker/workerAt.ts";
      export default function () { return workerAt(url); }`,
  },
  transformIndexHtml: {
    order: "post",
    handler(html, { bundle = {} }) {
      const files = Object.keys(bundle);
      const solver = files.find((file) => /^assets\/worker-.*\.js$/.test(file));
      if (!solver) throw new Error("The build made no worker for the solver.");
      // A font that comes after the first layout costs a second one.
      const fonts = files
        .filter((file) => /^assets\/inter-.*\.woff2$/.test(file))
        .map((file) => `<link rel="preload" as="font" href="./${file}" crossorigin>`);
      // Before the style sheet, for which a script would wait.
      return html.replace("<title>", () => [earlyStart(solver), ...fonts, "<title>"].join("\n    "));
    },
  },
};
