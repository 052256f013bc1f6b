/** The form of the paper's Tables 1, 2 and 4: some quantities on four meshes, for some stabilisations. */
import { formatPatchSize } from "../settings/parse.ts";
import type { Settings } from "../settings/schema.ts";
import { METHODS, type MethodName } from "../solver/methods/methods.ts";
import { halvings } from "./choices.ts";
import { paperOrder } from "./fit.ts";
import { METHOD_PENS } from "./pens.ts";
import type { StudyPlot } from "./study.ts";
import { cell, comparison, comparisonColumns, orderComparison, type Row, type Table } from "./table.ts";
import { patchSizeAxis } from "./vocabulary.ts";

export const PAPER_SIZES = halvings(1 / 4, 1 / 32);

interface Refinement<Name extends string> {
  title: string;
  quantities: { name: Name; title: string; symbol: string; order?: number }[];
  /** Whether the quantities are errors, which have orders and logarithmic axes. */
  areErrors: boolean;
  variants: {
    settings: Partial<Settings> & { stab: MethodName; gamma: number };
    /** Per quantity, the paper's column: a value per mesh, then the order if there is one. */
    printed: Partial<Record<Name, string>>;
  }[];
  /** Nothing for a mesh that is left out. */
  measure(settings: Partial<Settings> & { H: number }): ((name: Name) => number) | undefined;
}

/** `differences` has one share per value that the paper prints, orders aside. */
export function refinementReport<Name extends string>(
  study: Refinement<Name>,
): { tables: Table[]; plots: StudyPlot[]; differences: number[] } {
  const { quantities, areErrors } = study;
  const variants = study.variants.map(({ settings, printed }) => ({
    label: METHODS[settings.stab].label,
    colour: METHOD_PENS[settings.stab],
    gamma: settings.gamma,
    printed: (name: Name, k: number) => printed[name]?.split(" ")[k],
    cases: PAPER_SIZES.map((H) => ({
      H,
      settings: { ...settings, H },
      value: study.measure({ ...settings, H }),
    })),
  }));

  const rows = variants.flatMap(({ label, gamma, printed, cases }): Row[] => {
    const heading = `${label}, γ = ${gamma}`;
    const meshRows = cases.map(({ H, settings, value }, k) => ({
      labels: [heading, formatPatchSize(H)],
      cells: quantities.flatMap(({ name }) => comparison(printed(name, k), value && cell(value(name)))),
      settings,
    }));
    if (!areErrors) return meshRows;
    const cells = quantities.flatMap(({ name }) => {
      const errors = cases.map(({ value }) => value?.(name) ?? NaN);
      return orderComparison(printed(name, cases.length), paperOrder(PAPER_SIZES, errors));
    });
    return [...meshRows, { labels: [heading, "order"], cells, isSummary: true }];
  });

  const plots = quantities.map(({ name, title, symbol, order }): StudyPlot => {
    const ours = variants.map(({ label, colour, cases }) => ({
      label,
      colour,
      points: cases.map(({ H, settings, value }) => ({ x: H, y: value?.(name) ?? NaN, settings })),
    }));
    const papers = variants
      .filter(({ printed }) => printed(name, 0))
      .map(({ label, colour, printed, cases }) => ({
        label: `${label}, paper`,
        colour,
        line: "dashed" as const,
        marker: "open" as const,
        points: cases.map(({ H, settings }, k) => ({ x: H, y: Number(printed(name, k)), settings })),
      }));
    const lowest = Math.min(...papers.map(({ points }) => points[points.length - 1].y));
    const through = { x: 1.25 * Math.min(...PAPER_SIZES), y: 0.8 * lowest };
    return {
      title,
      x: patchSizeAxis(PAPER_SIZES),
      y: { label: symbol, log: areErrors },
      series: [...ours, ...papers].sort((a, b) => a.colour - b.colour),
      slopes: order ? [{ label: `order ${order}`, order, through }] : [],
    };
  });

  const columns = quantities.flatMap(({ symbol }) => comparisonColumns(symbol));
  const differences = variants.flatMap(({ printed, cases }) =>
    quantities
      .filter(({ name }) => printed(name, 0))
      .flatMap(({ name }) =>
        cases.map(({ value }, k) => (value?.(name) ?? NaN) / Number(printed(name, k)) - 1),
      ),
  );
  return {
    tables: [{ title: study.title, labels: ["Stabilisation", "H"], columns, rows }],
    plots,
    differences,
  };
}

export const ORDER_NOTE =
  "Differences are in per cent of the paper's value, and absolute for orders. Orders are least-squares fits of c·H^α to the errors, as in the paper. The plots' grey slopes are the theorem's orders.";
