/** Turns the site into one HTML file. On file:// a page may load no scripts or fonts from other files. */
import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Inside a script element, these two would end it or hide its end. */
const scriptText = (code: string) => code.replace(/<(?=\/script|!--)/gi, "\\x3C");

/** A plain script is read in whatever encoding its server names. */
const asciiJson = (value: unknown) =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The same code also goes into one plain script, on which the site falls back in a sandboxed frame (index.html). */
export function singleFile(fileName: string, scriptName: string): Plugin {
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
        const inlined: { tag: string; type?: string; textContent: string }[] = [];
        function inline(script: string | undefined, style: string): string {
          const textContent = take(script ?? style);
          inlined.push(
            script ? { tag: "script", type: "module", textContent } : { tag: "style", textContent },
          );
          return script
            ? `<script type="module">${scriptText(textContent)}</script>`
            : `<style>${textContent}</style>`;
        }
        // One pass, so that what has been put in is never searched.
        const source = take("index.html")
          .replace(/"\.?\/icon\.svg"/, () => `"${icon}"`)
          .replace(
            /<script [^>]*src="\.\/([^"]+)"><\/script>|<link rel="stylesheet" [^>]*href="\.\/([^"]+)">/g,
            (_tag, script, style) => inline(script, style),
          );
        const left = Object.keys(bundle);
        if (left.length > 0) throw new Error(`These files were not inlined: ${left.join(", ")}`);
        this.emitFile({ type: "asset", fileName, source });
        this.emitFile({
          type: "asset",
          fileName: scriptName,
          source: `for (const { tag, ...parts } of ${asciiJson(inlined)})
            document.head.append(Object.assign(document.createElement(tag), parts));`,
        });
      },
    },
  };
}
