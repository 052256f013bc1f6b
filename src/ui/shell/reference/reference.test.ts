import katex from "katex";
import { expect, it } from "vitest";
import { piecesOf } from "../../../lessons/markup.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { resolveSettings } from "../../../scenes/resolve.ts";
import { METHOD_NAMES } from "../../../solver/methods/methods.ts";
import { GLOSSARY } from "./glossary.ts";
import { discretisationPassages, stabilisationPassage } from "./method.ts";
import { problemPassages } from "./problems.ts";

function expectTypeset(texts, formulas = []) {
  const pieces = texts.flatMap((text) => piecesOf(text, false));
  for (const { kind, text } of [...pieces, ...formulas.map((text) => ({ kind: "maths", text }))]) {
    if (kind === "maths") expect(() => katex.renderToString(text, { strict: "error" })).not.toThrow();
    else expect(text).not.toMatch(/[$\\{}]|undefined/);
  }
}

it("typesets the glossary, and the equations of every scene and stabilisation", () => {
  expectTypeset(GLOSSARY.flat());
  for (const scene of Object.keys(SCENES)) {
    for (const variant of [
      {},
      { stab: "S2", problem: "flow", reynolds: 0 },
      { stab: "Scip", degree: 3 },
      { weights: "mean: h_n, area; jump everywhere: 1; cell: h_min^2, h_max^2" },
      ...METHOD_NAMES.map((stab) => ({ stab })),
    ]) {
      const settings = resolveSettings({ scene, ...variant });
      const passages = [
        ...problemPassages(settings),
        ...discretisationPassages([settings]),
        stabilisationPassage(settings),
      ];
      for (const { title, text, formulas } of passages) expectTypeset([title, text], formulas);
    }
  }
});

it("follows the settings", () => {
  const title = (reynolds) => problemPassages(resolveSettings({ scene: "channel", reynolds }))[0].title;
  expect([title(0), title(20)]).toEqual(["Stokes equations", "Navier-Stokes equations"]);
  const text = (given) => discretisationPassages([resolveSettings(given)])[0].text;
  expect(text({ degree: 2 })).toMatch(/quadratic[^]*inside patches only/);
  expect(text({ scene: "ball", degree: 2, jumps: "all" })).toMatch(/linear[^]*all interior edges/);
});
