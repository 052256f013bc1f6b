import { readFileSync } from "node:fs";
import fc from "fast-check";
import { deflateSync } from "fflate";
import { describe, expect, it } from "vitest";
import { InputError } from "../solver/inputError.ts";
import { seal } from "../store/lessonParams.ts";
import { readLink } from "../store/link.ts";
import { lessonFor, neighbour, startOf } from "./course.ts";
import { looksLikeLesson, readLesson, writeLesson } from "./lessonFile.ts";
import { packLesson, unpackLesson } from "./lessonLink.ts";
import { piecesOf } from "./markup.ts";
import { readState, stateText, subjectOf } from "./states.ts";

const text = readFileSync(new URL("fixtures/lesson.json", import.meta.url), "utf8");
const data = JSON.parse(text);
const lesson = { title: data.title, steps: data.steps };
const withStep = (step) => ({ ...data, steps: [data.steps[0], step] });

describe("a lesson file", () => {
  it.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["our own writing", Buffer.from(writeLesson(lesson))],
  ])("is read from %s", (_, bytes) => {
    expect(looksLikeLesson(bytes)).toBe(true);
    expect(readLesson(bytes)).toEqual(lesson);
  });

  it.each([
    [text.slice(0, 200), /cut off/],
    [text.replace("\\\\gamma", "\\gamma"), /not valid JSON.*single backslash/],
    [Buffer.from(text, "latin1"), /save it as UTF-8/],
    ["", /empty/],
    ["$MeshFormat", /not an Anisolab lesson/],
    [" ".repeat(1_000_001), /larger than a lesson may be/],
    [{ ...data, format: "anisolab-project" }, /not an Anisolab lesson/],
    [{ ...data, version: 2, steps: "other" }, /newer Anisolab \(file version 2/],
    [{ ...data, version: "one" }, /version must be the number 1/],
    [{ ...data, title: 5 }, /the title must be text/],
    [{ ...data, steps: [] }, /no steps/],
    [{ ...data, steps: Array(61).fill(data.steps[1]) }, /61 steps, and the limit is 60/],
    [withStep(null), /step 2 must be an object/],
    [withStep({ text: "Where?" }), /step 2 has no state/],
    [withStep({ state: "H=1/4", txet: "Lost" }), /step 2 has "txet"/],
    [withStep({ state: "H=1/4", text: "x".repeat(2001) }), /text of step 2 has more than 2000/],
    [withStep({ state: "gamma=much" }), /step 2.*gamma.*"much"/],
    [withStep({ state: "H=1/4", answerState: "v=2" }), /step 2.*newer Anisolab/],
  ])("is refused with its cause (%#)", (content, message) => {
    const bytes = Buffer.from(content.format ? JSON.stringify(content) : content);
    expect(() => readLesson(bytes)).toThrow(InputError);
    expect(() => readLesson(bytes)).toThrow(message);
  });
});

describe("a lesson in a link", () => {
  const packed = packLesson(lesson);

  it("comes back with any text", () => {
    const anyText = fc.string({ unit: "binary", minLength: 1, maxLength: 50 });
    const property = fc.property(anyText, anyText, (title, text) => {
      const own = { title, steps: [{ text, state: "H=1/4" }] };
      expect(lessonFor(readLink(`#lesson=${packLesson(own)}`).state.lesson)).toEqual(own);
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
  });

  it("survives a mail program's line breaks and full stop", () => {
    const mailed = `#lesson=${packed.slice(0, 70)}%0A${packed.slice(70)}.`;
    expect(readLink(mailed).state.lesson).toBe(packed);
  });

  it("opens nothing of a link that is cut off anywhere, changed or newer", () => {
    const refusal = (value) => {
      const { state, problems } = readLink(`#H=1/4&lesson=${value}`);
      expect(state).toBeUndefined();
      return problems[0];
    };
    for (let length = 1; length < packed.length; length++)
      expect(refusal(packed.slice(0, length))).toMatch(/cut off|changed/);
    expect(refusal(packed.toLowerCase())).toMatch(/changed/);
    expect(refusal(`2${packed.slice(1)}`)).toMatch(/newer Anisolab/);
  });

  it("is not unpacked past the size limit", () => {
    const padded = Buffer.from(text + " ".repeat(5e6));
    expect(() => unpackLesson(seal(Buffer.from(deflateSync(padded)).toString("base64url")))).toThrow(/large/);
  });

  it("ends with its last step", () => {
    expect(neighbour({ lesson: packed, step: 99, answer: true }, 1)).toBeUndefined();
    expect(neighbour(startOf(packed), -1)).toBeUndefined();
  });
});

it("collects a state without the lesson that is open, and tells a new subject from a new look", () => {
  expect(stateText(readState("lesson=jumps&step=2&answer=on&H=1/4"))).toBe("v=1&H=1/4");
  const subject = (text) => subjectOf(readState(text));
  expect(subject("gamma=0.01&field=velocity&camera=zoom:3")).toBe(subject(""));
  expect(subject("gamma=0.1")).not.toBe(subject(""));
});

it("finds formulas, and leaves prices, braces and tags as text", () => {
  const plain = "$5 or $10, {this} and <b>that</b>";
  expect(piecesOf(plain, false)).toEqual([{ kind: "text", text: plain }]);
  expect(piecesOf("$x^{n}$ is {n}", true).map(({ kind }) => kind)).toEqual(["maths", "text", "figure"]);
});
