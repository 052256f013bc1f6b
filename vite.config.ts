import { mergeConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { SITE_CONFIG } from "./src/tooling/siteConfig.ts";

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
    // Links may carry their settings after "?".
    ignoreURLParametersMatching: [/./],
    // Other pages under the same path are not ours to answer.
    navigateFallback: null,
    // The first visit's page is served from the copy as soon as that is complete.
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default mergeConfig(SITE_CONFIG, {
  plugins: [offline],
  build: { outDir: "dist/site", emptyOutDir: true },
});
