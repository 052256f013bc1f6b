/** The ratios that the two lemmas of the paper's section 3 bound, for a pressure given at the nodes. */
import { CellValues } from "../../fem/cellValues.ts";
import { MappedPoints, tabulate } from "../../fem/mapping.ts";
import { elementOf } from "../../fem/space.ts";
import { ON_BOUNDARY, projectionSources, smallestSize } from "../gradientProjection.ts";
import { stabilisationShares } from "../stabilisationShares.ts";

const nodesOf = ({ cellNodes, stride }, cell) =>
  [...cellNodes.subarray(cell * stride, (cell + 1) * stride)].filter((node) => node >= 0);

/** τ_h(h̃² ∇p): two values per node. */
function projectedGradient(space, pressure, sources) {
  const projected = new Float64Array(2 * space.nodeCount);
  for (const cell of new Set(sources.filter((source) => source >= 0))) {
    const element = elementOf(space, cell);
    const [xi, eta] = [0, 1].map((axis) => element.lattice.map((point) => point[axis] / space.degree));
    const { gradX, gradY } = new MappedPoints(tabulate(element, { xi, eta, weights: xi })).mapTo(space, cell);
    const nodes = nodesOf(space, cell);
    nodes.forEach((node, q) => {
      if (sources[node] !== cell) return;
      const slope = (grad) =>
        nodes.reduce(
          (sum, other, i) => sum + (pressure[other] - pressure[node]) * grad[q * nodes.length + i],
          0,
        );
      projected.set(
        [gradX, gradY].map((grad) => smallestSize(space.mesh, cell) ** 2 * slope(grad)),
        2 * node,
      );
    });
  }
  return projected;
}

/** Per fluid cell, the squared norms of ∇p, of ∇τ_h(h̃² ∇p) and of h̃² ∇p − τ_h(h̃² ∇p). */
function cellNorms(space, pressure, projected) {
  const values = new CellValues(space, space.degree + 1);
  const [p, w] = [new Float64Array(3), new Float64Array(6)];
  return [...space.mesh.fluid.keys()]
    .filter((cell) => space.mesh.fluid[cell])
    .map((cell) => {
      const size = smallestSize(space.mesh, cell);
      const norms = { cell, size, gradient: 0, projected: 0, remainder: 0 };
      values.moveTo(cell);
      values.weight.forEach((weight, q) => {
        values.evaluate(pressure, 1, q, p);
        values.evaluate(projected, 2, q, w);
        norms.gradient += weight * (p[1] ** 2 + p[2] ** 2);
        norms.projected += weight * (w[2] ** 2 + w[3] ** 2 + w[4] ** 2 + w[5] ** 2);
        norms.remainder += weight * ((size ** 2 * p[1] - w[0]) ** 2 + (size ** 2 * p[2] - w[1]) ** 2);
      });
      return norms;
    });
}

/** With γ = 1. `remainderAtWalls` is over the regular cells at the boundary, and `remainder` over the others. */
export function lemmaRatios(space, pressure, jumps = "all", sources = projectionSources(space)) {
  const { mesh } = space;
  const H = mesh.patchSize[0];
  const values = Float64Array.from({ length: 3 * space.nodeCount }, (_, i) => pressure[Math.floor(i / 3)]);
  const shares = stabilisationShares({ space, values }, { stab: "S", gamma: 1, gamma0: 1, jumps });
  const cells = cellNorms(space, pressure, projectedGradient(space, pressure, sources));
  const total = (term) => cells.reduce((sum, norms) => sum + term(norms), 0);
  const stabilisation = total(({ cell }) => shares[cell]);
  const gradient = H * H * total((norms) => norms.gradient);

  const around = Array.from({ length: space.nodeCount }, () => []);
  for (const { cell } of cells) for (const node of nodesOf(space, cell)) around[node].push(cell);
  const isAtWall = ({ cell }) =>
    !mesh.anisotropic[cell] && nodesOf(space, cell).some((node) => sources[node] === ON_BOUNDARY);
  function remainderRatio({ cell, size, remainder, gradient }) {
    const neighbours = new Set(nodesOf(space, cell).flatMap((node) => around[node]));
    const bound = size ** 2 * [...neighbours].reduce((sum, other) => sum + shares[other], 0);
    // Where both sides are rounding errors, the ratio means nothing.
    return remainder <= 1e-12 * size ** 4 * gradient ? 0 : remainder / bound;
  }
  return {
    projection: total((norms) => norms.projected) / gradient,
    fromBelow: (H * H * total(({ cell, gradient }) => mesh.anisotropic[cell] * gradient)) / stabilisation,
    fromAbove: stabilisation / gradient,
    remainder: Math.max(0, ...cells.filter((norms) => !isAtWall(norms)).map(remainderRatio)),
    remainderAtWalls: Math.max(0, ...cells.filter(isAtWall).map(remainderRatio)),
  };
}
