import type { SceneName } from "../../scenes/scenes.ts";
import { formatPatchSize, parseNumber } from "../../settings/parse.ts";
import { parseSetting } from "../../settings/schema.ts";
import { halvings, patchSizeChoice, plainChoice, sceneChoice } from "../choices.ts";
import { logLogOrder } from "../fit.ts";
import type { Measure, Study, StudyPlot } from "../study.ts";
import { cell, orderCell, type Row, type Table } from "../table.ts";
import { ERRORS, patchSizeAxis } from "../vocabulary.ts";

const SHOWN = ["velocityH1", "velocityL2", "pressureL2"] as const;
type Shown = (typeof SHOWN)[number];

/** The paper's a priori estimate. */
const theoremOrder = (norm: Shown, degree: number) => Math.min(degree, 1.5) + (norm === "velocityL2" ? 1 : 0);
const asFraction = (order: number) => (Number.isInteger(order) ? String(order) : `${2 * order}/2`);

/** The mean terms do not vanish for the exact pressure. Their size, H ‖∇p‖ over the anisotropic cells, needs no solve. */
function inconsistency(scene: SceneName, coarsest: number, measure: Measure): Table {
  const sizes = halvings(coarsest, 1 / 64);
  const values = sizes.map((H) => H * measure("bandNorms", { scene, x0: 0, H })("pressureH1"));
  return {
    title: "What limits the order: the exact pressure's gradient on the anisotropic cells",
    labels: ["H"],
    columns: [{ label: "H ‖∇p‖" }, { label: "order" }],
    rows: sizes.map((H, k) => ({
      labels: [formatPatchSize(H)],
      cells: [cell(values[k]), k > 0 ? orderCell(Math.log2(values[k - 1] / values[k])) : undefined],
      settings: { scene, x0: 0, H },
    })),
  };
}

export const orders: Study = {
  title: "Higher degrees",
  summary:
    "The paper proves that degrees 2 and 3 converge with the orders 3/2 and 5/2, but never computes them.",
  inPaper: false,
  field: "velocityError",
  choices: {
    scene: sceneChoice("strip", "circle"),
    degree: plainChoice("Degree", ["all", "1", "2", "3"]),
    finest: patchSizeChoice("Finest H", halvings(1 / 8, 1 / 64), 1 / 16),
  },
  report(chosen, measure) {
    const scene = parseSetting("scene", chosen.scene);
    const sizes = halvings(scene === "circle" ? 1 / 4 : 1 / 2, parseNumber(chosen.finest));
    const degrees = chosen.degree === "all" ? ([1, 2, 3] as const) : [parseSetting("degree", chosen.degree)];
    const runs = degrees.map((degree) => ({
      degree,
      cases: sizes.map((H) => {
        const settings = { scene, x0: 0, degree, H };
        return { H, settings, error: measure("errors", settings), ritz: measure("ritzErrors", settings) };
      }),
    }));

    const rows = runs.flatMap(({ degree, cases }): Row[] => {
      const fitted = (norm: Shown, of: "error" | "ritz", some: typeof cases) =>
        orderCell(
          logLogOrder(
            some.map(({ H }) => H),
            some.map((one) => one[of](norm)),
          ),
        );
      const meshRows = cases.map(({ H, settings, error, ritz }, k) => ({
        labels: [String(degree), formatPatchSize(H)],
        cells: SHOWN.flatMap((norm) => {
          const step = (of: "error" | "ritz") =>
            k > 0 ? fitted(norm, of, cases.slice(k - 1, k + 1)) : undefined;
          return [cell(error(norm)), step("error"), cell(ritz(norm)), step("ritz")];
        }),
        settings,
      }));
      const cells = SHOWN.flatMap((norm) => [
        undefined,
        orderCell(theoremOrder(norm, degree)),
        undefined,
        undefined,
      ]);
      return [...meshRows, { labels: [String(degree), "theorem"], cells, isSummary: true }];
    });

    const plots = SHOWN.map((norm): StudyPlot => {
      const points = (cases: (typeof runs)[number]["cases"], of: "error" | "ritz") =>
        cases.map((one) => ({ x: one.H, y: one[of](norm), settings: one.settings }));
      // Degrees 2 and 3 have the same slope, which is drawn once.
      const isPressure = norm === "pressureL2";
      const sloped = runs.filter(({ degree }) => degree !== 3 || runs.length === 1);
      return {
        title: ERRORS[norm].title,
        shape: "tall",
        x: patchSizeAxis(sizes),
        y: { label: ERRORS[norm].symbol, log: true },
        series: runs.flatMap(({ degree, cases }) => [
          { label: `degree ${degree}`, colour: degree - 1, points: points(cases, "error") },
          {
            label: `Ritz ${degree}`,
            colour: degree - 1,
            points: points(cases, "ritz"),
            line: "dashed",
            marker: "open",
          },
        ]),
        slopes: sloped.map(({ degree, cases }) => {
          const order = theoremOrder(norm, degree);
          // The pressure has room only under its curves of higher degree.
          const above = !isPressure || degree === 1;
          const { H, error } = cases[cases.length - 1];
          return {
            label: `order ${asFraction(order)}`,
            order,
            through: { x: H, y: (above ? 1.7 : 0.45) * error(norm) },
            labelAbove: above,
          };
        }),
      };
    });

    const columns = SHOWN.flatMap((norm) =>
      ["ours", "order", "Ritz", "order"].map((label, k) => ({
        group: ERRORS[norm].symbol,
        label,
        quiet: k > 1,
      })),
    );
    return {
      lead:
        scene === "strip"
          ? "The mean terms of S do not vanish for the exact pressure. On a strip of area H that limits the orders to 3/2 and 5/2, for degrees 2 and 3 alike."
          : "The theorem gives the least order. Here the term that limits it, in the second table, falls with order 2 at first and with 3/2 only on fine meshes.",
      plots,
      tables: [
        {
          title: `Errors and orders on the scene ${scene}, with S and γ = 0.01`,
          labels: ["Degree", "H"],
          columns,
          rows,
        },
        inconsistency(scene, sizes[0], measure),
      ],
      notes: [
        "The Ritz projection has the smallest H¹ error that the mesh and its boundary values allow. Its L² errors have the best order, but need not be the smallest.",
        "Each order compares a mesh with the one before. The plots' grey slopes are the theorem's orders.",
      ],
    };
  },
};
