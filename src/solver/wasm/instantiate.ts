import { KERNELS_BASE64 } from "./kernels.generated.ts";

export const PAGE_BYTES = 65536;

let compiled: WebAssembly.Module | undefined;

/** The exports of assemblyScript/index.ts, working on this memory. */
export function instantiate<Exports>(memory: WebAssembly.Memory): Exports {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (byte) => byte.charCodeAt(0)));
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as Exports;
}
