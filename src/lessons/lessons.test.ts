import katex from "katex";
import { describe, expect, it } from "vitest";
import { FIELDS } from "../fields/fields.ts";
import { solveCase } from "../run/solveCase.ts";
import { finish } from "../solver/task.ts";
import { readSelection } from "../ui/views/studies/selection.ts";
import { caseKey } from "../worker/resultCache.ts";
import { neighbour, startOf } from "./course.ts";
import { quantitiesOf } from "./figures.ts";
import { parseLesson, writeLesson } from "./lessonFile.ts";
import { COURSE_NAMES, FURTHER_NAMES, LESSONS } from "./lessons.ts";
import { figureNames, piecesOf } from "./markup.ts";
import { readState, settingsIn } from "./states.ts";

const solved = new Map();
async function solve(wanted) {
  const key = caseKey(wanted);
  if (!solved.has(key)) solved.set(key, quantitiesOf(finish(solveCase(wanted.settings, wanted.options))));
  return solved.get(key);
}

describe.each(Object.entries(LESSONS))("the lesson %s", (_, lesson) => {
  const texts = lesson.steps
    .flatMap(({ title, text, question, answer }) => [title, text, question, answer])
    .filter(Boolean);

  it("says what the solver finds", { timeout: 120_000 }, async () => {
    const values = {};
    for (const [name, figure] of Object.entries(lesson.figures)) values[name] = await figure.compute(solve);
    expect(Object.keys(values).filter((name) => !Number.isFinite(values[name]))).toEqual([]);
    const claims = Object.entries(lesson.claims(values));
    expect(claims.length).toBeGreaterThan(3);
    expect(
      claims.filter(([, holds]) => !holds),
      JSON.stringify(values),
    ).toEqual([]);
  });

  it("passes the checks of a lesson file, and names only studies and figures that exist", () => {
    expect(parseLesson(writeLesson(lesson)).steps).toEqual(lesson.steps);
    for (const { state, answerState = "" } of lesson.steps) {
      for (const text of [state, answerState])
        expect(readSelection(readState(text).study).problems).toEqual([]);
    }
    expect(Object.keys(lesson.figures)).toEqual(expect.arrayContaining(texts.flatMap(figureNames)));
  });

  it("has a cover that can be solved", () => {
    const state = readState(lesson.cover);
    const field = FIELDS[state.field];
    expect(field.available(finish(solveCase(settingsIn(state), field.needs)))).toBe(true);
  });

  it("has formulas that can be typeset, and no stray markup", () => {
    const pieces = texts.flatMap((text) => piecesOf(text, true));
    const maths = pieces.filter(({ kind }) => kind === "maths").map(({ text }) => text);
    for (const formula of [...maths, ...lesson.steps.flatMap(({ formula }) => formula ?? [])])
      expect(() => katex.renderToString(formula, { strict: "error" })).not.toThrow();
    expect(pieces.filter(({ kind, text }) => kind === "text" && /[$\\{}]/.test(text))).toEqual([]);
  });
});

it("has a course that fits a lecture of 45 minutes", () => {
  expect(COURSE_NAMES.reduce((sum, name) => sum + LESSONS[name].minutes, 0)).toBeLessThanOrEqual(45);
});

it.each([[COURSE_NAMES], [FURTHER_NAMES]])(
  "steps through %j with one key, each question before its answer",
  (names) => {
    const way = [];
    for (let at = startOf(names[0]); at; at = neighbour(at, 1)) way.push(at);
    const answers = way.filter(({ answer }) => answer);
    expect(answers).not.toEqual([]);
    expect(answers.map((at) => way[way.indexOf(at) - 1])).toEqual(
      answers.map((at) => ({ ...at, answer: false })),
    );
    expect([...new Set(way.map(({ lesson }) => lesson))]).toEqual(names);
    expect(way.map((at) => neighbour(at, -1))).toEqual([undefined, ...way.slice(0, -1)]);
  },
);
