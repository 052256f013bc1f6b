import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: "./",
  plugins: [react()],
  // One classic script with no imports, which can also be started from a blob.
  worker: { format: "iife" },
  build: { outDir: "dist/site", emptyOutDir: true, target: "es2023", chunkSizeWarningLimit: 1000 },
});
