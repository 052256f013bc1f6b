import { defineConfig } from "vite";

/** The command and the library, bundled whole so that the package has no dependencies. */
export default defineConfig({
  logLevel: "warn",
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: { input: { cli: "src/cli/main.ts", index: "src/index.ts" } },
  },
});
