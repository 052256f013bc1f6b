import { defineConfig, mergeConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { leanFonts } from "./src/tooling/leanFonts.ts";
import { SITE_CONFIG } from "./src/tooling/siteConfig.ts";
import { siteStamp } from "./src/tooling/siteStamp.ts";
import { siteWorkers } from "./src/tooling/siteWorkers.ts";

const offline = VitePWA({
  // src/ui/shell/offline.ts registers the service worker, and decides when a new one takes over.
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: "Anisolab",
    short_name: "Anisolab",
    lang: "en-GB",
    theme_color: "#ffffff",
    background_color: "#f3f4f6",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
  workbox: {
    globPatterns: ["**/*"],
    // The server's addresses change, and without a server there are none.
    globIgnores: ["addresses.json"],
    runtimeCaching: [
      {
        urlPattern: /\/addresses\.json$/,
        handler: ({ request }) => fetch(request).catch(() => new Response("[]")),
      },
    ],
    // Links may carry their settings after "?".
    ignoreURLParametersMatching: [/./],
    // Other pages under the same path are not ours to answer.
    navigateFallback: null,
    // The first visit's page is served from the copy as soon as that is complete.
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig(({ command }) =>
  mergeConfig(SITE_CONFIG, {
    logLevel: command === "build" ? "warn" : "info",
    plugins: [siteWorkers, leanFonts, offline, siteStamp()],
    // By default the built pages would be searched too.
    optimizeDeps: { entries: ["index.html"] },
    build: { outDir: "dist/site", emptyOutDir: true },
  }),
);
