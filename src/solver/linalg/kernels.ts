import { InputError } from "../inputError.ts";
import { instantiate } from "../wasm/instantiate.ts";
import type { MemoryPlan } from "./memoryPlan.ts";

/** The solver's kernels in wasm/assemblyScript. Vectors are passed as byte addresses. */
export interface Kernels {
  bind(header: number): void;
  beginFactorisation(): void;
  assembleFront(front: number): void;
  eliminatePanel(front: number, firstStrip: number, endStrip: number, keepAt: number): void;
  replayFront(front: number, keptAt: number): void;
  findChanges(previousValues: number, nodeStates: number): void;
  substitute(vector: number): void;
  computeResidual(rhs: number, x: number, residual: number): number;
  countPerturbedPivots(): number;
  takeWeakestPivot(): number;
}

function allocate({ pages, bytes }: MemoryPlan): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    const megabytes = Math.ceil(bytes / 1e6);
    throw new InputError(`The solver needs ${megabytes} MB of memory and cannot get it. Use a coarser mesh.`);
  }
}

/** Kernels that work on a new memory with the given plan. */
export function createKernels(plan: MemoryPlan): { kernels: Kernels; buffer: ArrayBuffer } {
  const memory = allocate(plan);
  const kernels = instantiate<Kernels>(memory);
  new Uint32Array(memory.buffer, 0, plan.header.length).set(plan.header);
  kernels.bind(0);
  return { kernels, buffer: memory.buffer };
}
