/** A built site notes what it was built from, so that `npm start` builds only after a change. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { carries, fingerprint } from "./fingerprint.js";

const SOURCES = [
  "src",
  "public",
  "index.html",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "vite.config.ts",
];
const STAMP = ".sources";

export const isCurrent = (site: string): boolean => carries(join(site, STAMP), fingerprint(SOURCES));

export function siteStamp(): Plugin {
  let sources = "";
  let written: string | undefined;
  return {
    name: "site-stamp",
    apply: "build",
    enforce: "post",
    buildStart: () => void (sources = fingerprint(SOURCES)),
    writeBundle: ({ dir }) => void (written = dir),
    // Last of all, so that a build that fails or is interrupted leaves no stamp.
    closeBundle: {
      order: "post",
      sequential: true,
      handler: () => void (written && writeFileSync(join(written, STAMP), sources)),
    },
  };
}
