import { mergeConfig } from "vite";
import { singleFile } from "./src/tooling/singleFile.ts";
import { SITE_CONFIG } from "./src/tooling/siteConfig.ts";

/** dist/anisolab.html, which runs from a memory stick. */
export default mergeConfig(SITE_CONFIG, {
  mode: "single",
  logLevel: "warn",
  publicDir: false,
  plugins: [singleFile("anisolab.html", "site/standalone.js")],
  build: {
    outDir: "dist",
    emptyOutDir: false,
    assetsInlineLimit: () => true,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { codeSplitting: false } },
  },
});
