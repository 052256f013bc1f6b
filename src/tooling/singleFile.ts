/** Turns the site into one HTML file. On file:// a page may load no scripts or fonts from other files. */
import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Inside a script element, these two would end it or hide its end. */
const scriptText = (code: string) => code.replace(/<(?=\/script|!--)/gi, "\\x3C");

export function singleFile(fileName: string): Plugin {
  return {
    name: "single-file",
    enforce: "pre",
    // Workers start from a blob of their code.
    resolveId(source, importer) {
      return source.endsWith("?worker") ? this.resolve(`${source}&inline`, importer) : undefined;
    },
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        function take(name: string): string {
          const file = bundle[name];
          if (!file) throw new Error(`The page refers to ${name}, which the build did not make.`);
          Reflect.deleteProperty(bundle, name);
          return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
        }
        const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("public/icon.svg", "utf8"))}`;
        // One pass, so that what has been put in is never searched.
        const source = take("index.html")
          .replace(/"\.?\/icon\.svg"/, () => `"${icon}"`)
          .replace(
            /<script [^>]*src="\.\/([^"]+)"><\/script>|<link rel="stylesheet" [^>]*href="\.\/([^"]+)">/g,
            (_tag, script, style) =>
              script
                ? `<script type="module">${scriptText(take(script))}</script>`
                : `<style>${take(style)}</style>`,
          );
        const left = Object.keys(bundle);
        if (left.length > 0) throw new Error(`These files were not inlined: ${left.join(", ")}`);
        this.emitFile({ type: "asset", fileName, source });
      },
    },
  };
}
