import type { Task } from "../task.ts";
import type { BlockMatrix, BlockPattern } from "./blockMatrix.ts";
import { Factoriser } from "./factoriser.ts";
import { buildFrontTree, frontFlops, type FrontTree } from "./frontTree.ts";
import { createKernels, type Kernels } from "./kernels.ts";
import { type MemoryPlan, planMemory } from "./memoryPlan.ts";
import { dissect } from "./ordering/dissection.ts";
import { buildGraph } from "./ordering/graph.ts";
import { dissectGrid, type GridPlaces } from "./ordering/gridDissection.ts";
import { norm } from "./vectors.ts";

export type Factorisation = "ldlt" | "lu";

interface Analysis {
  pattern: BlockPattern;
  kind: Factorisation;
  /** Of one full factorisation. */
  flops: number;
  /** All that a SparseSolver will allocate. */
  bytes: number;
  tree: FrontTree;
  plan: MemoryPlan;
}

/** Refinement stops once x solves a system whose entries differ from the given ones by this share. */
const BACKWARD_ERROR_GOAL = 1e-10;
/** A pivot below this share of its scale shows poor conditioning. Then refinement goes on to rounding level. */
export const WEAK_PIVOT = 1e-3;
const ROUNDING_LEVEL = 1e-15;
const MAX_REFINEMENTS = 10;

/** Ordering and symbolic analysis; allocates nothing large. `layout` is x and y of each node, or its place in a grid. */
export function analyse(
  pattern: BlockPattern,
  layout: Float64Array | GridPlaces,
  kind: Factorisation,
): Analysis {
  const graph = buildGraph(pattern);
  const dissection = "places" in layout ? dissectGrid(graph, layout) : dissect(graph, layout);
  const tree = buildFrontTree(graph, dissection, pattern.blockSize);
  const plan = planMemory(pattern, tree, kind === "lu" ? 2 : 1);
  const flops = tree.pivots.reduce((sum, pivots, f) => sum + frontFlops(pivots, tree.boundary[f]), 0);
  return { pattern, kind, flops: plan.sides * flops, bytes: plan.bytes, tree, plan };
}

function findMirrorSlots({ nodeCount, rowStart, columns }: BlockPattern, mirrors: Int32Array): void {
  const next = rowStart.slice(0, nodeCount);
  for (let slot = 0; slot < mirrors.length; slot++) mirrors[slot] = next[columns[slot]]++;
}

/** A multifrontal direct solver for any number of matrices with one pattern (docs/linear-solver.md). */
export class SparseSolver {
  /** The caller zeroes the values and assembles into them. The solver only reads them. */
  readonly matrix: BlockMatrix;
  /** How many pivots of the last factorisation were too small to be used as they were. */
  perturbedPivots = 0;
  /** The least share of its expected size that a pivot had. Below about 1e-9, rounding may show in the solution. */
  weakestPivot = 1;
  /** The arithmetic of the last factorisation. It is less than the analysis says where subtrees had not changed. */
  flopsDone = 0;
  private readonly kernels: Kernels;
  private readonly factoriser: Factoriser;
  private readonly rhs: Float64Array;
  private readonly solution: Float64Array;
  private readonly residual: Float64Array;

  constructor(readonly analysis: Analysis) {
    const { pattern, kind, tree, plan } = analysis;
    const { nodeCount, blockSize, rowStart, columns } = pattern;
    const { regions } = plan;
    const { kernels, buffer } = createKernels(plan);
    const slots = rowStart[nodeCount];
    const copy = (address: number, data: Int32Array | Uint32Array) =>
      new Int32Array(buffer, address, data.length).set(data);
    copy(regions.rowStart, rowStart);
    copy(regions.columns, columns.subarray(0, slots));
    copy(regions.fronts, plan.records);
    copy(regions.frontRows, tree.rows);
    if (kind === "lu") findMirrorSlots(pattern, new Int32Array(buffer, regions.mirrorSlots, slots));
    this.kernels = kernels;
    this.matrix = { pattern, values: new Float64Array(buffer, regions.values, slots * blockSize ** 2) };
    this.factoriser = new Factoriser(tree, plan, kernels, buffer);
    this.rhs = new Float64Array(buffer, regions.rhs, nodeCount * blockSize);
    this.solution = new Float64Array(buffer, regions.solution, nodeCount * blockSize);
    this.residual = new Float64Array(buffer, regions.residual, nodeCount * blockSize);
  }

  /** Overwrites the previous factors. It may be abandoned at any yield and started again later. */
  *factorise(): Task<void> {
    yield* this.factoriser.run();
    this.perturbedPivots = this.kernels.countPerturbedPivots();
    this.weakestPivot = this.factoriser.weakestPivot;
    this.flopsDone = this.factoriser.flops;
  }

  /** One forward and backward substitution, whatever has happened to the matrix since it was factorised. */
  applyInverse(rhs: Float64Array, x: Float64Array): void {
    if (this.factoriser.state !== "factorised")
      throw new Error("The matrix has not been factorised to the end.");
    this.solution.set(rhs);
    this.kernels.substitute(this.solution.byteOffset);
    x.set(this.solution);
  }

  /** Solves with iterative refinement against the present matrix, and returns ‖b − Ax‖ / ‖b‖ in the norm `size`. */
  solve(rhs: Float64Array, x: Float64Array, size = norm): number {
    const { kernels, solution, residual } = this;
    const backwardError = () =>
      kernels.computeResidual(this.rhs.byteOffset, solution.byteOffset, residual.byteOffset);
    this.rhs.set(rhs);
    this.applyInverse(rhs, x);
    const goal = this.weakestPivot < WEAK_PIVOT ? ROUNDING_LEVEL : BACKWARD_ERROR_GOAL;
    let error = backwardError();
    let residualNorm = size(residual);
    for (let step = 0; step < MAX_REFINEMENTS && error > goal; step++) {
      kernels.substitute(residual.byteOffset);
      for (let i = 0; i < solution.length; i++) solution[i] += residual[i];
      const newError = backwardError();
      const newNorm = size(residual);
      const gain = Math.max(error / newError, residualNorm / newNorm);
      if (!(gain > 1)) break;
      x.set(solution);
      error = newError;
      residualNorm = newNorm;
      if (gain < 2) break;
    }
    return residualNorm === 0 ? 0 : residualNorm / size(this.rhs);
  }
}
