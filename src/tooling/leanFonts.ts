/** Cuts Inter down to the weights and letters that the app can use, which nearly halves it. */
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const span = (first: number, last: number) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, k) => first + k));

/** The ranges of src/ui/theme.css, with Greek as mathematics needs it: without accents. */
const CHARACTERS = `${span(0x20, 0xff)}${span(0x2000, 0x206f)}↑↓−∕${span(0x391, 0x3c9)}ϑϕϵ`;
const WEIGHTS = { min: 400, max: 700 };

export const leanFonts: Plugin = {
  name: "lean-fonts",
  apply: "build",
  async generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== "asset" || !/^assets\/inter-.*\.woff2$/.test(file.fileName)) continue;
      const options = { targetFormat: "woff2", variationAxes: { wght: WEIGHTS } } as const;
      file.source = await subsetFont(Buffer.from(file.source), CHARACTERS, options);
    }
  },
};
