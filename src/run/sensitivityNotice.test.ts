import { expect, test } from "vitest";
import { caseMesh } from "../io/testing/fixtures.ts";
import { solved } from "./testing/solved.ts";

const doubtOf = ({ notices }) => notices.find(({ doubt }) => doubt)?.message;
const cavity = (gamma) =>
  solved({ scene: "mesh", problem: "flow", gamma }, { imported: caseMesh("lid-cavity.msh") });

test("a doubt names the cause that applies, and a remedy that can be followed", () => {
  expect(doubtOf(solved({ scene: "gap", H: 1 / 2, degree: 3 }))).toMatch(
    /seep.*stab TH, degree 2.*shorter cells/,
  );
  expect(doubtOf(solved({ scene: "gap", H: 1 / 2, stab: "TH" }))).toBeUndefined();
  expect(doubtOf(cavity(1e-8))).toMatch(/oscillate.*raise γ/);
  expect(doubtOf(cavity(100))).toMatch(/although its sensitivity is small.*flatten.*lower γ/);
});
