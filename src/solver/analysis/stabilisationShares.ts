import { COMPONENTS, PRESSURE, type Solution } from "../solution.ts";
import { LocalTerms } from "../stabilisation/localTerms.ts";
import type { StabilisationSettings } from "../stabilisation/stabilisations.ts";

/**
 * S_K(p, p) per cell: its own part of each mean term and half of each jump term. The paper halves boundary
 * edges too. Here they count in full, so that the shares add up to S(p, p).
 */
export function stabilisationShares(
  { space, values }: Pick<Solution, "space" | "values">,
  settings: StabilisationSettings,
): Float64Array {
  const { cellCount, edges } = space.mesh;
  const terms = new LocalTerms(space, settings);
  const pressure = (i: number) => values[COMPONENTS * terms.nodes[i] + PRESSURE];
  function energy(local: Float64Array | undefined): number {
    let sum = 0;
    // Constants cost nothing, and differences to the first node keep slivers accurate.
    for (let i = 1; local && i < terms.size; i++) {
      for (let j = 1; j < terms.size; j++) {
        sum += (pressure(i) - pressure(0)) * local[i * terms.size + j] * (pressure(j) - pressure(0));
      }
    }
    return Math.max(0, sum);
  }
  const shares = Float64Array.from({ length: cellCount }, (_, cell) => energy(terms.meanOnCell(cell)));
  for (let edge = 0; edge < edges.count; edge++) {
    const half = energy(terms.jumpOnEdge(edge)) / 2;
    if (half === 0) continue;
    shares[edges.sides[2 * edge] >> 2] += half;
    shares[edges.sides[2 * edge + 1] >> 2] += half;
  }
  return shares;
}
