import { expect, test } from "vitest";
import { readMesh } from "../../io/readMesh.ts";
import { solveCase } from "../../run/solveCase.ts";
import { withDefaults } from "../../scenes/resolve.ts";
import { METHOD_NAMES } from "../../solver/methods/methods.ts";
import { finish } from "../../solver/task.ts";
import { readChoices } from "../choices.ts";
import { planStudy, reportStudy } from "../plan.ts";
import { runStudy } from "../runStudy.ts";
import { STUDIES } from "../studies.ts";
import { userWorkOf } from "../userWork.ts";

const study = STUDIES.methods;
const chosen = readChoices(study);

/** Computes only the cases that `keep` accepts. */
function run(keep, work = {}) {
  const skipped = planStudy(study, chosen, work).filter((planned) => !keep(planned));
  return runStudy(study, chosen, { work, answers: new Map(skipped.map(({ key }) => [key, {}])) });
}

const byLabel = ({ entries }) => Object.fromEntries(entries.map((entry) => [entry.method.label, entry]));

/** A channel of 40 × 1 in 8 × 8 cells, as a Gmsh file. */
function longChannel() {
  const range = (length) => Array.from({ length }, (_, k) => k);
  const nodes = range(81).map((k) => `${k + 1} ${5 * (k % 9)} ${Math.floor(k / 9) / 8} 0`);
  const cells = range(64).map((k) => {
    const first = k + Math.floor(k / 8) + 1;
    return `${k + 1} 3 0 ${first} ${first + 1} ${first + 10} ${first + 9}`;
  });
  const section = (name, lines) => [`$${name}`, lines.length, ...lines, `$End${name}`];
  const lines = [
    "$MeshFormat",
    "2.2 0 8",
    "$EndMeshFormat",
    ...section("Nodes", nodes),
    ...section("Elements", cells),
  ];
  return readMesh(new TextEncoder().encode(lines.join("\n")), "channel.msh");
}

test("S and S_cip each fail where the other holds, and S₂ is rough", () => {
  const { scoreboard } = run(
    ({ probe, settings: { H, stab, jumps } }) =>
      probe === "fullTrial" && H === 1 / 8 && jumps === "patch" && ["S", "S2", "Scip"].includes(stab),
  );
  const verdicts = (label) => scoreboard.map((contest) => byLabel(contest)[label].verdict);
  expect(verdicts("S")).toEqual(["holds", "holds", "wrong"]);
  expect(verdicts("S₂")).toEqual(["rough", "rough", "wrong"]);
  expect(verdicts("S_cip")).toEqual(["wrong", "holds", "holds"]);
  // S gives a quarter of the pressure in the gap.
  expect(byLabel(scoreboard[2]).S.scores.pressureError).toBeCloseTo(0.76, 1);
});

test("the verdict follows the numbers, whichever method they favour", () => {
  const leadIf = (isGood) => {
    const answers = planStudy(study, chosen).map(({ key, settings }) => [
      key,
      { pressureError: isGood(settings) ? 0.01 : 0.9, gradientError: 0.1 },
    ]);
    return reportStudy(study, chosen, new Map(answers)).lead;
  };
  expect(leadIf(({ stab }) => stab === "DB")).toMatch(
    /^Only DB holds on every problem here\. DB has the least.*contradicts no theorem/,
  );
  expect(leadIf(({ scene }) => scene === "gap")).toMatch(
    /^No method holds on every problem\. The paper's S holds on a narrow gap,/,
  );
  expect(leadIf(() => true)).not.toMatch(/wrong|theorem/);
});

test("every method takes part, and typed weights of S score like S", () => {
  const keep = ({ settings: { H, stab, scene } }) =>
    H === 1 / 8 && scene === "gap" && ["S", "own"].includes(stab);
  const gap = run(keep, { weights: "mean: H^2 h_n; jump: H^2 h_n" }).scoreboard[2];
  expect(new Set(gap.entries.map(({ method }) => method.stab))).toEqual(new Set(METHOD_NAMES));
  const [S, own] = ["S", "own"].map((stab) => gap.entries.find(({ method }) => method.stab === stab).scores);
  for (const name of ["pressureError", "infSup", "infSupL2", "sensitivity"])
    expect(own[name] / S[name]).toBeCloseTo(1, 6);
  for (const name of ["stability", "gamma"]) {
    const stabs = (work) =>
      planStudy(STUDIES[name], readChoices(STUDIES[name]), work).map(({ settings }) => settings.stab);
    expect(stabs({ weights: "cell: H^2" })).toContain("own");
    expect(stabs({})).not.toContain("own");
  }
});

test("a flow through the user's mesh is judged by Taylor-Hood, and a method that cannot run there says why", () => {
  const imported = longChannel();
  const work = userWorkOf({ problem: "flow", stab: "S2", degree: 2 }, imported);
  const entries = byLabel(run((planned) => planned.imported, work).scoreboard[0]);
  expect([entries.S.verdict, entries.S_cip.verdict, entries.TH.verdict]).toEqual([
    "wrong",
    "holds",
    "reference",
  ]);
  expect(entries.LPS.failure).toMatch(/needs patches/);
  // The pressure is close to linear, so its distance is that of the drop along the channel.
  const drop = ({ settings }) => {
    const { parts } = finish(solveCase(withDefaults(settings), { imported }));
    return Math.max(...Object.values(parts).map(({ meanPressure }) => meanPressure));
  };
  expect(entries.S.scores.pressureError).toBeCloseTo(1 - drop(entries.S) / drop(entries.TH), 1);
});

test.each([
  { boundary: "left: velocity y, 0; right: velocity y, 0; top: velocity 1, 0" },
  { exact: "y, 0, 0" },
])("a shear flow without pressure gets no verdict from its rounding errors: %j", (problem) => {
  const keep = ({ imported, probe, settings }) =>
    imported && probe === "fullTrial" && ["S", "TH"].includes(settings.stab);
  const [contest] = run(keep, userWorkOf(problem, longChannel())).scoreboard;
  expect(byLabel(contest).S).toMatchObject({ verdict: "unjudged" });
});
