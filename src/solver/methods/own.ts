import type { Formula } from "../../formula/formula.ts";
import { toTex } from "../../formula/tex.ts";
import { formatRounded, ungrouped } from "../../notation/numbers.ts";
import { InputError } from "../inputError.ts";
import type { CellSizes } from "../mesh/cellSizes.ts";
import type { EdgeSizes } from "../mesh/edgeSizes.ts";
import { EDGE_BASED, edgeSums } from "./edgeBased.ts";
import type { Method, StabilisationTerm } from "./method.ts";
import { readWeights, type TypedTerm } from "./weights.ts";

type Sizes = EdgeSizes | CellSizes;

function refusal(kind: TypedTerm["kind"], weight: number, { centre, hn, ht }: Sizes): InputError {
  const [value, x, y, across, along] = [weight, ...centre, hn, ht].map((number) =>
    ungrouped(formatRounded(number, 4)),
  );
  const fault = Number.isFinite(weight) ? `is negative, ${value},` : "has no finite value";
  return new InputError(
    `The weight of the ${kind} term ${fault} on the ${kind === "cell" ? "cell" : "edge"} at (${x}, ${y}), where h_n = ${across} and h_τ = ${along}. A weight must be a finite number, 0 or more.`,
    [centre],
  );
}

function termOf({ kind, everywhere, formulas }: TypedTerm): StabilisationTerm {
  const checked = (formula: Formula) => (sizes: Sizes) => {
    const weight = formula.value(sizes.hn, sizes.ht, sizes.H, sizes.longestEdge, sizes.height, sizes.area);
    if (weight >= 0 && weight < Infinity) return weight;
    throw refusal(kind, weight, sizes);
  };
  const [across, along = across] = formulas.map(checked);
  if (kind === "mean") return { kind, normal: across, tangential: along };
  if (kind === "jump") return { kind, on: everywhere ? "all" : "regular", weight: across };
  return {
    kind,
    on: everywhere ? "all" : "anisotropic",
    weight: (sizes) =>
      along === across
        ? along(sizes)
        : { ...sizes.tangent, along: along(sizes), mixed: 0, across: across(sizes) },
  };
}

function summandsOf({ kind, everywhere, formulas }: TypedTerm): string[] {
  const [across, along] = formulas.map((formula) => String.raw`\left(${toTex(formula)}\right)`);
  const slopes = along
    ? String.raw`${across} \partial_n p\, \partial_n\psi + ${along} \partial_\tau p\, \partial_\tau\psi`
    : String.raw`${across} \nabla p \cdot \nabla\psi`;
  const jumps = String.raw`${across} [\partial_n p]\, [\partial_n\psi]`;
  if (kind === "mean") return edgeSums(String.raw`\{${slopes}\}`, "").slice(0, 1);
  if (kind === "jump") return edgeSums(jumps, jumps).slice(everywhere ? 0 : 1);
  return [String.raw`\gamma \sum_{K${everywhere ? "" : String.raw` \text{ aniso}`}} \int_K ${slopes}`];
}

/** The terms are asked for edge by edge, so the last text is not read again. */
let lastRead: { weights: string; terms: StabilisationTerm[] } | undefined;

/** Mean, jump and cell terms with the weights that the user typed. */
export const own: Method = {
  ...EDGE_BASED,
  label: "S_own",
  name: "Your own method",
  summary: "Your own method: mean, jump and cell terms with weights that you type",
  gammaFactor: 1,
  uses: [...EDGE_BASED.uses, "weights"],
  terms({ weights }) {
    if (lastRead?.weights !== weights) lastRead = { weights, terms: readWeights(weights).map(termOf) };
    return lastRead.terms;
  },
  tex: ({ weights }) => ({
    symbol: String.raw`S_\text{own}`,
    meaning: String.raw`These are the weights that you typed. $h_{\max}$ is the cell's longest edge and $h_{\min}$ its height over that edge. Inside a cell, $n$ and $\tau$ belong to its longest edge.`,
    summands: readWeights(weights).flatMap(summandsOf),
  }),
};
