import type { Task } from "../task.ts";
import { frontFlops, type FrontTree } from "./frontTree.ts";
import type { Kernels } from "./kernels.ts";
import { type MemoryPlan, PANEL_STRIPS, stripsFor } from "./memoryPlan.ts";
import { ELIMINATE, ELIMINATE_AND_KEEP, REPLAY, SubtreeCache } from "./subtreeCache.ts";

const FLOPS_BETWEEN_YIELDS = 6e7;

/** Leads the kernels through the fronts. */
export class Factoriser {
  state: "empty" | "unfinished" | "factorised" = "empty";
  /** Of the last factorisation, without the subtrees that it reused. */
  flops = 0;
  private readonly cache: SubtreeCache;
  private readonly stack: Uint8Array;
  private readonly nodeStates: Uint8Array;
  /** Per front, the least share of its scale that a pivot had. */
  private readonly weakestPivots: Float64Array;

  constructor(
    private readonly tree: FrontTree,
    private readonly plan: MemoryPlan,
    private readonly kernels: Kernels,
    buffer: ArrayBuffer,
  ) {
    const { regions, nodeCount, blockSize, keptAt } = plan;
    this.cache = new SubtreeCache(tree, blockSize, keptAt);
    this.stack = new Uint8Array(buffer, regions.stack, plan.stackBytes);
    this.nodeStates = new Uint8Array(buffer, regions.nodeStates, nodeCount);
    this.weakestPivots = new Float64Array(tree.count);
  }

  get weakestPivot(): number {
    return this.weakestPivots.reduce((least, share) => Math.min(least, share), 1);
  }

  *run(): Task<void> {
    const { tree, plan, kernels, cache } = this;
    this.begin();
    let done = 0;
    let reported = 0;
    for (let front = 0; front < tree.count; front++) {
      const action = cache.actionFor(front);
      if (action === REPLAY) kernels.replayFront(front, plan.keptAt[front]);
      if (action < ELIMINATE) continue;
      const keepAt = action === ELIMINATE_AND_KEEP ? plan.keptAt[front] : 0;
      const pivotStrips = stripsFor(tree.pivots[front]);
      const strips = pivotStrips + stripsFor(tree.boundary[front]);
      const flopsPerStrip = this.flopsOf(front) / strips;
      kernels.assembleFront(front);
      for (let first = 0; first < strips;) {
        const end = Math.min(first + PANEL_STRIPS, first < pivotStrips ? pivotStrips : strips);
        kernels.eliminatePanel(front, first, end, keepAt);
        done += (end - first) * flopsPerStrip;
        first = end;
        if (done - reported < FLOPS_BETWEEN_YIELDS) continue;
        reported = done;
        yield { stage: "Factorising", fraction: Math.min(1, done / this.flops) };
      }
      this.weakestPivots[front] = kernels.takeWeakestPivot();
      // Subtrees with perturbed pivots are done anew each time, so that these are always counted.
      if (keepAt && kernels.countPerturbedPivots() === 0) cache.markKept(front);
    }
    this.state = "factorised";
  }

  private begin(): void {
    const { tree, plan, kernels, cache } = this;
    if (this.state === "unfinished") this.stack.fill(0);
    this.state = "unfinished";
    kernels.beginFactorisation();
    if (plan.reusesSubtrees) {
      kernels.findChanges(plan.regions.previousValues, plan.regions.nodeStates);
      cache.plan(this.nodeStates);
    }
    let flops = 0;
    for (let front = 0; front < tree.count; front++)
      if (cache.actionFor(front) >= ELIMINATE) flops += this.flopsOf(front);
    this.flops = flops;
  }

  private flopsOf(front: number): number {
    return this.plan.sides * frontFlops(this.tree.pivots[front], this.tree.boundary[front]);
  }
}
