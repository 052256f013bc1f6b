import type { DrawnOverlay } from "./overlay.ts";

export const streaklines: DrawnOverlay = {
  kind: "drawn",
  label: "Streaklines",
  available: (result) => result.streaklines !== undefined,
  stroke: { colour: "ink", width: 0.9, opacity: 0.6, bare: true },
  draw(result, _, pen) {
    for (const line of result.streaklines ?? []) {
      for (let at = 2; at < line.length; at += 2)
        if (!Number.isNaN(line[at - 2] + line[at]))
          pen.line(line[at - 2], line[at - 1], line[at], line[at + 1]);
    }
  },
};
