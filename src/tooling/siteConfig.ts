import react from "@vitejs/plugin-react";
import type { Plugin, UserConfig } from "vite";

/** KaTeX lists each font in three formats. Every browser with WebGL2 reads the first. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: {
    filter: { id: /katex[^/]*\.css$/ },
    handler: (css) => css.replace(/,\s*url\([^)]+\.(woff|ttf)\)\s*format\([^)]+\)/g, ""),
  },
};

/** The app has only shaders of its own. Those of three.js's materials would be a twentieth of the first download. */
const withoutStockShaders: Plugin = {
  name: "without-stock-shaders",
  transform: {
    filter: { id: /three\.module\.js$/ },
    handler: (code) => code.replace(/^const ShaderChunk = \{[^}]*\}/m, "const ShaderChunk = {}"),
  },
};

/** What the site and the single file have in common. */
export const SITE_CONFIG: UserConfig = {
  // Relative addresses let the site live under any path.
  base: "./",
  plugins: [react(), woff2Only, withoutStockShaders],
  // One classic script with no imports, which can also be started from a blob.
  worker: { format: "iife" },
  build: { target: "es2023", chunkSizeWarningLimit: 1500, reportCompressedSize: false },
};
