/** From a method's terms to what can be integrated on a space. */
import { ofCell } from "../fem/coefficients.ts";
import { type Tensor, vectorOf } from "../fem/form.ts";
import type { Space } from "../fem/space.ts";
import { asTensor, CellSizes } from "../mesh/cellSizes.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { type MethodSettings, termsOf } from "../methods/methods.ts";
import { CellSquares, FluctuationSquares } from "./cellSquares.ts";
import { JumpSquares, type MeanRule, MeanSquares } from "./edgeSquares.ts";
import type { SumOfSquares } from "./squares.ts";

/** S(p, ψ), with γ and γ₀. */
export function stabilisationOn(space: Space, settings: MethodSettings, means?: MeanRule): SumOfSquares[] {
  return termsOf(settings).map((term) => {
    switch (term.kind) {
      case "mean":
        return new MeanSquares(space, term, settings.gamma, means);
      case "jump":
        return new JumpSquares(space, term, settings);
      case "cell":
        return new CellSquares(space, term, settings.gamma);
      case "fluctuation":
        return new FluctuationSquares(space, term, settings.gamma);
    }
  });
}

/** γ M_K, for a method that tests the whole momentum residual with it. */
export function residualWeight(
  mesh: Mesh,
  settings: MethodSettings,
  shares?: Float64Array,
): Tensor | undefined {
  const term = termsOf(settings).find((found) => found.kind === "cell" && found.residual);
  if (term?.kind !== "cell") return undefined;
  const entries = new Float64Array(3 * mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const {
      tangentX: c,
      tangentY: s,
      along,
      mixed,
      across,
    } = asTensor(term.weight(new CellSizes(mesh, cell)));
    entries[3 * cell] = along * c * c - 2 * mixed * c * s + across * s * s;
    entries[3 * cell + 1] = (along - across) * c * s + mixed * (c * c - s * s);
    entries[3 * cell + 2] = along * s * s + 2 * mixed * c * s + across * c * c;
  }
  const metric = ofCell(3, (cell, out) => {
    for (let k = 0; k < 3; k++) out[k] = settings.gamma * (shares?.[cell] ?? 1) * entries[3 * cell + k];
  });
  return [vectorOf(metric), vectorOf(metric, 1)];
}
