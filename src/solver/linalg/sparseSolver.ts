import type { Task } from "../task.ts";
import type { BlockMatrix, BlockPattern } from "./blockMatrix.ts";
import { buildFrontTree, frontFlops, type FrontTree } from "./frontTree.ts";
import { createKernels, type Kernels } from "./kernels.ts";
import { type MemoryPlan, PANEL_STRIPS, planMemory, stripsFor } from "./memoryPlan.ts";
import { dissect } from "./ordering/dissection.ts";
import { buildGraph } from "./ordering/graph.ts";

export type Factorisation = "ldlt" | "lu";

export interface Analysis {
  pattern: BlockPattern;
  kind: Factorisation;
  /** Of one factorisation. */
  flops: number;
  /** All that a SparseSolver will allocate. */
  bytes: number;
  tree: FrontTree;
  plan: MemoryPlan;
}

const FLOPS_BETWEEN_YIELDS = 8e7;
/** Refinement stops once x solves a system whose entries differ from the given ones by this share. */
const BACKWARD_ERROR_GOAL = 1e-11;
const MAX_REFINEMENTS = 10;

const sidesOf = (kind: Factorisation) => (kind === "lu" ? 2 : 1);

/** Ordering and symbolic analysis; allocates nothing large. `coordinates` holds x, y per node. */
export function analyse(pattern: BlockPattern, coordinates: Float64Array, kind: Factorisation): Analysis {
  const graph = buildGraph(pattern);
  const tree = buildFrontTree(graph, dissect(graph, coordinates), pattern.blockSize);
  const plan = planMemory(pattern, tree, sidesOf(kind));
  const flops = tree.pivots.reduce((sum, pivots, f) => sum + frontFlops(pivots, tree.boundary[f]), 0);
  return { pattern, kind, flops: sidesOf(kind) * flops, bytes: plan.bytes, tree, plan };
}

function findMirrorSlots({ nodeCount, rowStart, columns }: BlockPattern, mirrors: Int32Array): void {
  const next = rowStart.slice(0, nodeCount);
  for (let slot = 0; slot < mirrors.length; slot++) mirrors[slot] = next[columns[slot]]++;
}

function norm(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] * vector[i];
  return Math.sqrt(sum);
}

/** A multifrontal direct solver for any number of matrices with one pattern (docs/linear-solver.md). */
export class SparseSolver {
  /** The caller zeroes the values and assembles into them. The solver only reads them. */
  readonly matrix: BlockMatrix;
  /** How many pivots of the last factorisation were too small to be used as they were. */
  perturbedPivots = 0;
  private readonly kernels: Kernels;
  private readonly stack: Uint8Array;
  private readonly rhs: Float64Array;
  private readonly solution: Float64Array;
  private readonly residual: Float64Array;
  private state: "empty" | "unfinished" | "factorised" = "empty";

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
    this.stack = new Uint8Array(buffer, regions.stack, plan.stackBytes);
    this.rhs = new Float64Array(buffer, regions.rhs, nodeCount * blockSize);
    this.solution = new Float64Array(buffer, regions.solution, nodeCount * blockSize);
    this.residual = new Float64Array(buffer, regions.residual, nodeCount * blockSize);
  }

  /** Overwrites the previous factors. It may be abandoned at any yield and started again later. */
  *factorise(): Task<void> {
    const { kernels } = this;
    const { tree, kind, flops } = this.analysis;
    if (this.state === "unfinished") this.stack.fill(0);
    this.state = "unfinished";
    kernels.beginFactorisation();
    let done = 0;
    let reported = 0;
    for (let front = 0; front < tree.count; front++) {
      const pivotStrips = stripsFor(tree.pivots[front]);
      const strips = pivotStrips + stripsFor(tree.boundary[front]);
      const flopsPerStrip = (sidesOf(kind) * frontFlops(tree.pivots[front], tree.boundary[front])) / strips;
      kernels.assembleFront(front);
      for (let first = 0; first < strips;) {
        const end = Math.min(first + PANEL_STRIPS, first < pivotStrips ? pivotStrips : strips);
        kernels.eliminatePanel(front, first, end);
        done += (end - first) * flopsPerStrip;
        first = end;
        if (done - reported < FLOPS_BETWEEN_YIELDS) continue;
        reported = done;
        yield { stage: "Factorising", fraction: Math.min(1, done / flops) };
      }
    }
    this.perturbedPivots = kernels.perturbedPivots.value;
    this.state = "factorised";
  }

  /** One forward and backward substitution, whatever has happened to the matrix since it was factorised. */
  applyInverse(rhs: Float64Array, x: Float64Array): void {
    if (this.state !== "factorised") throw new Error("The matrix has not been factorised to the end.");
    this.solution.set(rhs);
    this.kernels.substitute(this.solution.byteOffset);
    x.set(this.solution);
  }

  /** Solves with iterative refinement against the present matrix, and returns ‖b − Ax‖₂ / ‖b‖₂. */
  solve(rhs: Float64Array, x: Float64Array): number {
    const { kernels, solution, residual } = this;
    const backwardError = () =>
      kernels.computeResidual(this.rhs.byteOffset, solution.byteOffset, residual.byteOffset);
    this.rhs.set(rhs);
    this.applyInverse(rhs, x);
    let error = backwardError();
    let residualNorm = norm(residual);
    for (let step = 0; step < MAX_REFINEMENTS && error > BACKWARD_ERROR_GOAL; step++) {
      kernels.substitute(residual.byteOffset);
      for (let i = 0; i < solution.length; i++) solution[i] += residual[i];
      const newError = backwardError();
      const newNorm = norm(residual);
      const gain = Math.max(error / newError, residualNorm / newNorm);
      if (!(gain > 1)) break;
      x.set(solution);
      error = newError;
      residualNorm = newNorm;
      if (gain < 2) break;
    }
    return residualNorm === 0 ? 0 : residualNorm / norm(this.rhs);
  }
}
