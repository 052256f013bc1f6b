/** The lint rule that keeps imports running one way: those of types, style sheets and late modules too. */
import { dirname, relative, resolve, sep } from "node:path";

const SOURCE = resolve(import.meta.dirname, "..");

/** From the bottom up. A folder may import from the layers under its own, and not from those beside it. */
const LAYERS = [
  ["notation"],
  // Formulas need these two files, and a typed method needs formulas.
  ["solver/point.ts"],
  ["solver/inputError.ts", "solver/didYouMean.ts"],
  ["formula"],
  ["solver"],
  ["settings"],
  ["scenes"],
  ["run"],
  ["fields"],
  ["io", "render"],
  ["studies"],
  ["worker"],
  ["store"],
  ["lessons", "cli"],
  ["ui/kit"],
  ["ui/pane"],
  ["ui/parts/solve", "ui/parts/lessons", "ui/parts/shapes"],
  ["ui/parts/instruments", "ui/parts/mesh"],
  ["ui/parts/panel", "ui/parts/livePane"],
  ["ui/views/explore", "ui/views/compare", "ui/views/studies", "ui/views/flow", "ui/views/lessons"],
  ["ui/shell"],
  ["bench", "tooling"],
];

/** @param {string} path */
function layerOf(path) {
  const name = relative(SOURCE, path).replaceAll(sep, "/");
  const folder = LAYERS.flat().find((folder) => `${name}/`.startsWith(`${folder}/`)) ?? "";
  return { folder, height: LAYERS.findIndex((folders) => folders.includes(folder)) };
}

/** @type {import("eslint").Rule.RuleModule} */
export const layers = {
  meta: {
    messages: {
      upwards: "src/{{from}} does not stand above src/{{to}}, so it may not import from it.",
      unplaced: "Give this file's folder a layer in src/tooling/layers.js.",
    },
  },
  create(context) {
    const from = layerOf(context.filename);
    if (!from.folder) return { Program: (node) => context.report({ node, messageId: "unplaced" }) };
    /** @param {{ source?: import("estree").Node | null }} node */
    function check({ source }) {
      if (source?.type !== "Literal" || typeof source.value !== "string" || !source.value.startsWith("."))
        return;
      const to = layerOf(resolve(dirname(context.filename), source.value));
      if (to.folder === from.folder || to.height < from.height) return;
      context.report({ node: source, messageId: "upwards", data: { from: from.folder, to: to.folder } });
    }
    return {
      "ImportDeclaration, ImportExpression, TSImportType": check,
      "ExportNamedDeclaration, ExportAllDeclaration": check,
    };
  },
};
