/** Links and files from a release open whole. e2e/released.spec.ts checks what the app then shows. */
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readProject } from "../io/project.ts";
import { parseLesson, readLesson } from "../lessons/lessonFile.ts";
import { unpackLesson } from "../lessons/lessonLink.ts";
import { readState, settingsIn } from "../lessons/states.ts";
import { toReport } from "../run/report.ts";
import { solveCase } from "../run/solveCase.ts";
import { finish } from "../solver/task.ts";
import { linkText } from "../store/link.ts";
import lesson from "./fixtures/0.1.0/lesson.json";
import { links, project } from "./fixtures/0.1.0/links.json";
import { localStorage } from "./fixtures/0.1.0/storage.json";

const bytesOf = (name: string) => readFileSync(new URL(`fixtures/0.1.0/${name}`, import.meta.url));
const reportOf = (link: string, options = {}) =>
  toReport(finish(solveCase(settingsIn(readState(link)), options)));

/** What each link of the fixture holds, in the fixture's order. */
const STATES = [
  { view: "explore", given: { scene: "layers", H: 0.25 } },
  {
    view: "compare",
    given: { H: 0.25, jumps: "all" },
    panes: ["S", "S2", "Scip", "exact"],
    lock: { min: -40, max: 40 },
  },
  {
    given: { x0: 0.004968, stab: "S2" },
    field: "pressureError",
    camera: { x: -0.375, y: 0.125, zoom: 40 },
    overlays: ["cells", "terms"],
  },
  { view: "compare", panes: ["pinned", "S"], embed: true },
  { view: "flow", given: { H: 0.25, reynolds: 5 }, tracers: false },
  { lesson: "jumps", step: 3, answer: true },
  { view: "studies", study: "table3" },
  { view: "explore" },
  { step: 1 },
];

describe("links of release 0.1.0", () => {
  for (const [index, { link, readouts }] of links.entries()) {
    it(link.slice(0, 60), () => {
      const state = readState(link);
      expect(state).toMatchObject(STATES[index]);
      const rewritten = new URLSearchParams(linkText(state));
      expect([...rewritten.keys()]).toEqual(
        expect.arrayContaining([...new URLSearchParams(link.slice(1)).keys()]),
      );
      if (readouts.length !== 1) return;
      const { errors, forces } = reportOf(state.lesson ? unpackLesson(state.lesson).steps[0].state : link);
      expect(errors ? errors.pressureL2.toPrecision(3) : forces.drag.toPrecision(4)).toBe(readouts[0]);
    });
  }
});

describe("files of release 0.1.0", () => {
  it("a project gives its settings and its mesh", () => {
    const { link, mesh } = readProject(bytesOf("project.anisolab.json"), "project.anisolab.json");
    const { settings, unknowns } = reportOf(link, { imported: mesh });
    expect(settings).toMatchObject({ scene: "mesh", stab: "Scip", gamma: 0.05, problem: "flow" });
    expect(settings).toMatchObject({ inflow: "outlet", outflow: "inlet" });
    expect(unknowns.toLocaleString("en")).toBe(project.unknowns);
  });

  it("a lesson and a stored draft keep their steps", () => {
    for (const read of [
      readLesson(bytesOf("lesson.json")),
      parseLesson(localStorage["anisolab-lesson-draft"]),
    ]) {
      expect(read.title).toBe(lesson.title);
      expect(read.steps.map(({ text }) => text)).toEqual(lesson.steps.map(({ text }) => text));
      expect(read.steps.map(({ state }) => readState(state).given)).toMatchObject([
        { H: 0.25, gamma: 0.1 },
        { H: 0.25, gamma: 1e-6 },
      ]);
    }
  });
});
