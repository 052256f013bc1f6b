import { InputError } from "./inputError.ts";

export const MAX_UNKNOWNS = 1_000_000;
/** The most memory that one solve may need. WebAssembly can address 4 GiB. */
export const MAX_BYTES = 3.5e9;

export function tooMuchMemory(bytes: number): InputError {
  const [needed, limit] = [bytes, MAX_BYTES].map((amount) => (amount / 1e9).toFixed(1));
  return new InputError(
    `This would need about ${needed} GB of memory, and the limit is ${limit} GB. Use a coarser mesh.`,
  );
}
