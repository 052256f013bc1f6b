/** What a method does at the probe, in a few words. */
import { formatNumber, formatTyped } from "../../../../notation/numbers.ts";
import { asTensor, CellSizes } from "../../../../solver/mesh/cellSizes.ts";
import type { Mesh } from "../../../../solver/mesh/mesh.ts";
import { type MethodSettings, termsOf } from "../../../../solver/methods/methods.ts";
import { carriesJump, isAnisotropicEdge, termOnEdge } from "../../../../solver/stabilisation/edgeTerms.ts";

/** Which term acts on an edge and with which γ, or why none does. */
export function describeTerm(mesh: Mesh, edge: number, settings: MethodSettings): string {
  const terms = termsOf(settings);
  if (!terms.some(({ kind }) => kind === "mean" || kind === "jump")) return "no terms on edges";
  const term = termOnEdge(mesh, edge, settings);
  const isAnisotropic = isAnisotropicEdge(mesh, edge);
  const hasJump = terms.some((other) => other.kind === "jump" && (other.on === "all" || !isAnisotropic));
  if (term) {
    const hasMean = isAnisotropic && terms.some(({ kind }) => kind === "mean");
    const kinds = hasMean && hasJump && carriesJump(mesh, edge, settings.jumps) ? "mean and jump" : term.kind;
    return `${kinds} term × ${formatTyped(isAnisotropic ? settings.gamma : settings.gamma0)}`;
  }
  const touchesFluid = mesh.edges.sides
    .subarray(2 * edge, 2 * edge + 2)
    .some((side) => mesh.fluid[side >> 2]);
  if (!touchesFluid) return "no term in the hole";
  if (!carriesJump(mesh, edge, "all")) return "no term on the boundary";
  return hasJump
    ? "no term between patches"
    : `no term on ${isAnisotropic ? "anisotropic" : "regular"} edges`;
}

/** The term inside a fluid cell, with its whole weight. Nothing for a method whose terms are all on edges. */
export function describeCellTerm(mesh: Mesh, cell: number, settings: MethodSettings): string | undefined {
  const terms = termsOf(settings);
  if (terms.length === 0)
    return `no term: v of degree ${settings.degree + 1}, p of degree ${settings.degree}`;
  const term = terms.find((found) => found.kind === "cell" || found.kind === "fluctuation");
  if (!term) return undefined;
  if (term.kind === "cell" && term.on === "anisotropic" && !mesh.anisotropic[cell])
    return "no term in regular cells";
  const { along, across } = asTensor(term.weight(new CellSizes(mesh, cell)));
  const [lengthwise, crosswise] = [along, across].map((weight) => formatNumber(settings.gamma * weight, 2));
  const weight = lengthwise === crosswise ? lengthwise : `${lengthwise} along, ${crosswise} across`;
  if (term.kind === "cell") return `${term.residual ? "residual" : "∇p"} × ${weight}`;
  return `(${term.of === "value" ? "p" : "∇p"} − ${term.over} mean) × ${weight}`;
}
