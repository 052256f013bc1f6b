import type { MethodSettings } from "../methods/methods.ts";
import type { Solution } from "../solution.ts";
import { stabilisationOn } from "../stabilisation/stabilisation.ts";

/**
 * S_K(p, p) per cell: its own part of each mean term and half of each jump term. The paper halves boundary
 * edges too. Here they count in full, so that the shares add up to S(p, p).
 */
export function stabilisationShares(
  { space, values }: Pick<Solution, "space" | "values">,
  settings: MethodSettings,
): Float64Array {
  const shares = new Float64Array(space.mesh.cellCount);
  for (const term of stabilisationOn(space, settings)) {
    for (let site = 0; site < term.siteCount; site++) {
      if (!term.moveTo(site)) continue;
      let energy = 0;
      term.visitSquares(site, (g, from, weight) => (energy += weight * term.project(g, from, values) ** 2));
      const cells = term.cellsOf(site);
      for (const cell of cells) shares[cell] += energy / cells.length;
    }
  }
  return shares;
}
