import type { Space } from "../fem/space.ts";
import type { SumOfSquares } from "./squares.ts";

/** The share of the fluid's cells that no term with a positive weight reaches. */
export function unstabilisedShare({ mesh }: Space, terms: SumOfSquares[]): number {
  const isBare = mesh.fluid.slice();
  for (const term of terms) {
    const actsByKey = new Map<number, boolean>();
    for (let site = 0; site < term.siteCount; site++) {
      if (!term.moveTo(site)) continue;
      const key = term.keyOf(site);
      let acts = actsByKey.get(key);
      if (acts === undefined) term.visitSquares(site, (_g, _from, weight) => void (acts ||= weight > 0));
      if (key >= 0) actsByKey.set(key, acts ?? false);
      if (acts) for (const cell of term.cellsOf(site)) isBare[cell] = 0;
    }
  }
  const count = (flags: Uint8Array) => flags.reduce((sum, flag) => sum + flag, 0);
  return count(isBare) / count(mesh.fluid);
}
