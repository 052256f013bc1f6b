import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseNumber } from "../settings/parse.ts";
import { effectiveSettings, readSettings, resolveSettings } from "./resolve.ts";
import { formatSetting, parseSetting, SETTING_NAMES } from "../settings/schema.ts";

describe("typed values", () => {
  it.each(["1/8", "0.125", "0,125", " 1 / 8 ", "1.25E-1", "1,25e−1", ".125", "+2/16", "⅛", "１/８"])(
    "%s is 0.125",
    (text) => {
      expect(parseNumber(text)).toBe(0.125);
    },
  );

  it.each(["", " ", "abc", "1/2/3", "0x10", "1,2,3", "1 2", "1½", "10²", "1e", "Infinity"])(
    "%j is no number",
    (text) => {
      expect(parseNumber(text)).toBeNaN();
    },
  );

  it("takes names and words in any letter case", () => {
    const given = { SCENE: " Layers", h: "1/4", Stab: "s_CIP", "cip-weight": "HN", x0: "−0,1" };
    expect(resolveSettings(given)).toMatchObject({
      scene: "layers",
      H: 0.25,
      stab: "Scip",
      cipWeight: "hn",
      x0: -0.1,
    });
    expect(parseSetting("stab", "S₂")).toBe("S2");
  });

  it("offers the two nearest H that divide 2", () => {
    expect(() => parseSetting("H", "0.13")).toThrow("2/15 and 1/8");
    expect(parseSetting("H", "0.333333")).toBe(1 / 3);
  });

  it("names each bad value and keeps the rest", () => {
    const { given, problems } = readSettings({ gamma: "-1", x0: "0.1", colour: "red", degree: "1/0" });
    expect(given).toEqual({ x0: 0.1 });
    expect(problems).toEqual([
      expect.stringMatching(/^gamma .*"-1"/),
      expect.stringMatching(/"colour"/),
      expect.stringMatching(/^degree .*"1\/0"/),
    ]);
  });

  it("answers any text with a value that reads back, or with one short line", () => {
    const texts = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.double().map(String),
      fc.nat(300).map((n) => `2/${n}`),
    );
    const property = fc.property(fc.constantFrom(...SETTING_NAMES), texts, (name, text) => {
      const { given, problems } = readSettings({ [name]: text });
      if (problems.length > 0) expect(problems[0]).toMatch(/^[^\n]{10,200}$/);
      else expect(parseSetting(name, formatSetting(name, given[name]))).toBe(given[name]);
    });
    fc.assert(property, { seed: 4, numRuns: 2000 });
  });
});

describe("defaults", () => {
  it("follow the scene, and gamma0 follows gamma", () => {
    expect(effectiveSettings(resolveSettings({}))).toEqual({
      scene: "circle",
      H: 1 / 8,
      x0: 0.005,
      y0: 0,
      radius: 0.4,
      stab: "S",
      gamma: 0.01,
      gamma0: 0.01,
      jumps: "patch",
      degree: 1,
    });
    expect(resolveSettings({ scene: "layers", gamma: 2 })).toMatchObject({ x0: 0, thin: 1e-3, gamma0: 2 });
  });
});
