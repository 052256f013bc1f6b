import { expect, test } from "vitest";
import { effectiveSettings, withDefaults } from "../scenes/resolve.ts";
import { readChoices } from "./choices.ts";
import { TABLE_FORMATS } from "./formats/formats.ts";
import { planStudy, reportStudy } from "./plan.ts";
import { runStudy } from "./runStudy.ts";
import { STUDIES, STUDY_NAMES } from "./studies.ts";

const plan = (name, given?) => planStudy(STUDIES[name], readChoices(STUDIES[name], given));

/** Computes only the cases that `keep` accepts. */
function run(name, given = {}, keep = () => true) {
  const skipped = plan(name, given).filter(({ settings }) => !keep(settings));
  const known = new Map(skipped.map(({ key }) => [key, {}]));
  return runStudy(STUDIES[name], readChoices(STUDIES[name], given), { answers: known });
}

/** A column's values in the rows whose labels contain the text. */
function column({ columns, rows }, group, label, text = "") {
  const k = columns.findIndex((one) => one.group === group && one.label === label);
  return rows.filter(({ labels }) => labels.join("|").includes(text)).map(({ cells }) => cells[k]?.value);
}

const coarse = ({ H }) => H >= 1 / 8;
const largest = (values) => Math.max(...values.filter(Number.isFinite).map(Math.abs));

test("Table 1 as reproduced has all its entries within 1.3%", () => {
  const { tables, lead } = run("table1");
  const { columns, rows } = tables[0];
  const differences = rows
    .filter(({ isSummary }) => !isSummary)
    .flatMap(({ cells }) => cells.filter((cell, k) => cell && columns[k].label === "diff."));
  expect(differences.filter(({ value }) => Math.abs(value) < 1.3)).toHaveLength(32);
  expect(lead).toMatch(/in its 32 entries is 1\.\d%/);
});

test("Table 1 needs each of its conventions, and the weight of S_cip can be changed", () => {
  const coarsest = (given) => run("table1", given, ({ H }) => H === 1 / 4).tables[0];
  const cip = (given) => column(coarsest(given), "‖p − p_h‖", "ours", "S_cip")[0];
  const printed = readChoices(STUDIES.table1, { reading: "printed" });
  for (const [name, { follows }] of Object.entries(STUDIES.table1.choices)) {
    if (!follows) continue;
    const table = coarsest({ [name]: printed[name] });
    const differences = table.columns.flatMap(({ group }) => column(table, group, "diff.", "1/4"));
    expect(largest(differences), name).toBeGreaterThan(1.3);
  }
  expect(cip({})).toBeCloseTo(41.23, 2);
  expect(cip({ reading: "printed" })).toBeCloseTo(19.83, 1);
  expect(new Set(["ht", "hn", "H"].map((cipWeight) => cip({ cipWeight }))).size).toBe(3);
});

test("the stability study has both constants, and S_cell stays stable at degree 3", () => {
  const keep = ({ stab, scene, thin }) =>
    ["S", "Scell"].includes(stab) && scene === "layers" && [0.01, 0.001].includes(thin);
  const [triple, , classical] = run("stability", { degree: "3" }, keep).tables;
  const fall = (table, label) =>
    column(table, undefined, label)
      .filter(Number.isFinite)
      .reduce((a, b) => a / b);
  expect(Math.log10(fall(triple, "S"))).toBeCloseTo(2, 1);
  expect(fall(triple, "S_cell")).toBeCloseTo(1, 1);
  expect(fall(classical, "S")).toBeCloseTo(1, 1);
});

test("Table 2 is within 1.1% as reproduced, and far off as printed", () => {
  const [table] = run("table2", {}, coarse).tables;
  for (const norm of ["‖∇(v − v_h)‖", "‖v − v_h‖", "‖p − p_h‖"]) {
    const differences = column(table, norm, "diff.").filter(Number.isFinite);
    expect(differences).toHaveLength(4);
    expect(largest(differences)).toBeLessThan(1.1);
  }
  expect(
    column(run("table2", { reading: "printed" }, coarse).tables[0], "‖p − p_h‖", "diff.")[0],
  ).toBeGreaterThan(70);
});

test("Table 3 is within 5% one step away from the printed positions", () => {
  const gap = (reading) =>
    largest(
      run("table3", { reading }).tables.flatMap(({ rows }) =>
        rows.flatMap(({ cells }) => cells.filter((_, k) => k % 3 === 2).map(({ value }) => value)),
      ),
    );
  expect(gap("reproduced")).toBeLessThan(5);
  expect(gap("printed")).toBeGreaterThan(90);
});

test("the sweep has the paper's 250 steps, and finds the spike of S₂ between them", () => {
  const positions = plan("sweep")
    .filter(({ settings }) => settings.H === 1 / 32)
    .map(({ settings }) => settings.x0);
  for (let step = 0; step < 250; step++) expect(positions).toContain(step / 1000);
  const { plots } = run("sweep", { finest: "1/8" }, ({ H, x0 }) => H === 1 / 8 && x0 > 0.0035 && x0 < 0.0065);
  const [S, S2] = plots[0].series.map(({ points }) => points.reduce((a, b) => (b.y > a.y ? b : a)));
  expect(S2.x).toBe(0.004968);
  expect(S2.y).toBeGreaterThan(1.5 * S.y);
});

test("degree 3 on the strip has the theorem's orders, and its Ritz projection the best ones", () => {
  const [table, limit] = run("orders", { degree: "3", finest: "1/8" }, ({ H }) => H >= 1 / 16).tables;
  expect(Math.abs(limit.rows[3].cells[1].value - 1.5)).toBeLessThan(0.1);
  const [finest, theorem] = table.rows.slice(-2).map(({ cells }) => cells.map((cell) => cell?.value));
  expect([theorem[1], theorem[5]]).toEqual([1.5, 2.5]);
  [1.5, 3, 2.5, 4].forEach((order, k) => expect(Math.abs(finest[2 * k + 1] - order)).toBeLessThan(0.1));
});

test("the γ study marks the least error of each curve, and gives S₂ four times γ", () => {
  const { plots, tables } = run("gamma", { H: "1/4" }, ({ stab }) => stab === "S2");
  const { points } = plots.find(({ y }) => y.label === "‖p − p_h‖").series[1];
  const [best, ...others] = points.filter(({ note }) => note);
  expect(others).toEqual([]);
  expect(best.y).toBe(Math.min(...points.map(({ y }) => y)));
  expect(best.settings.gamma).toBe(4 * best.x);
  expect(column(tables[0], "‖p − p_h‖", "best γ")[1]).toBe(best.x);
});

test("a study past the size limit is refused before any solve", () => {
  const chosen = readChoices(STUDIES.orders, { finest: "1/64" });
  const onCase = () => expect.unreachable();
  expect(() => runStudy(STUDIES.orders, chosen, { onCase })).toThrow(/size limit at degree 3 with H = 1\/64/);
});

test("a case without a result is named, and the rest stand", () => {
  const [first, ...rest] = plan("table3");
  const { notes, plots } = reportStudy(
    STUDIES.table3,
    readChoices(STUDIES.table3),
    new Map([[first.key, "Singular."], ...rest.map(({ key }) => [key, { aspectMax: 2 }])]),
  );
  expect(notes[0]).toBe("1 case has no result. Singular.");
  expect(plots[0].series[0].points.filter(({ y }) => y === 2)).toHaveLength(rest.length);
});

const EVERY_CHOICE = STUDY_NAMES.flatMap((name) =>
  Object.entries(STUDIES[name].choices).flatMap(([choice, { options }]) =>
    options.map(({ value }) => [name, { [choice]: value }]),
  ),
);

test.each(EVERY_CHOICE)(
  "%s with %o can be shown before any result, and its points open their own cases",
  (name, given) => {
    const cases = plan(name, given);
    const solved = new Set(cases.map(({ settings }) => JSON.stringify(effectiveSettings(settings))));
    const sizes = cases.filter(({ later }) => !later).map(({ bytes }) => bytes);
    expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
    const { tables, plots } = reportStudy(STUDIES[name], readChoices(STUDIES[name], given), new Map());
    for (const table of tables) {
      const shapes = new Set(table.rows.map(({ labels, cells }) => `${labels.length} ${cells.length}`));
      expect([...shapes]).toEqual([`${table.labels.length} ${table.columns.length}`]);
      expect(TABLE_FORMATS.latex({ ...table, rows: table.rows.slice(0, 20) })).not.toMatch(
        /[^\n -~]|NaN|undefined/,
      );
    }
    const firsts = plots.flatMap(({ series }) => series.flatMap(({ points }) => points.slice(0, 1)));
    for (const { settings } of firsts)
      expect(solved).toContain(JSON.stringify(effectiveSettings(withDefaults(settings))));
  },
);
