import { expect, it } from "vitest";
import { resolveSettings } from "../scenes/resolve.ts";
import { finish } from "../solver/task.ts";
import { createJobs } from "./jobs.ts";

const wanted = (given, options = {}) => ({ settings: resolveSettings(given), options });
const isAhead = (jobs, one) => jobs.solvePictureFirst(one).next().value.solved !== undefined;

it("hands over the link's result once, and then its measures", () => {
  const link = "#?scene=layers#v=1&H=1/4&field=velocity";
  const same = wanted({ scene: "layers", H: "1/4" });
  const jobs = createJobs(link);
  expect([isAhead(jobs, same), isAhead(jobs, same)]).toEqual([true, false]);
  expect(finish(createJobs(link).solvePictureFirst(same))).toEqual(finish(jobs.solvePictureFirst(same)));
});

it("never answers another case with it, nor any after another solve", () => {
  for (const other of [wanted({ H: "1/2", gamma: 0.02 }), wanted({ H: "1/2" }, { infSup: true })])
    expect(isAhead(createJobs("#H=1/2"), other)).toBe(false);
  const jobs = createJobs("#H=1/2");
  finish(jobs.solve(wanted({ H: "1/2", gamma: 0.02 })));
  expect(isAhead(jobs, wanted({ H: "1/2" }))).toBe(false);
});

it("leaves large and faulty cases to the true solve", () => {
  expect(isAhead(createJobs("#H=1/64"), wanted({ H: "1/64" }))).toBe(false);
  expect(() => isAhead(createJobs("#x0=0.9"), wanted({ x0: "0.9" }))).toThrow(/touches/);
});
