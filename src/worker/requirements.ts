/** What the solver needs of a browser, and what to tell a user whose browser lacks it. */

const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** A type section with one function that returns a v128, a type that only SIMD knows. */
const VECTOR_TYPE = [1, 5, 1, 0x60, 0, 1, 0x7b];

export const WORKER_BLOCKED =
  "The solver runs in a Web Worker, which could not be started. Check the connection and reload. If that does not " +
  "help, allow this site in your content blocker, or ask its host to allow workers in the Content Security Policy.";

/** Why the kernels cannot run here, if they cannot. */
export function missingWebAssembly(): string | undefined {
  if (typeof WebAssembly === "undefined") {
    return (
      "The solver needs WebAssembly, which is switched off in this browser. Exempt this site from Lockdown Mode in " +
      "Safari or from enhanced security in Edge, or use another browser."
    );
  }
  try {
    new WebAssembly.Module(new Uint8Array(EMPTY_MODULE));
  } catch {
    return (
      "The solver needs WebAssembly, which this site forbids. Ask its host to allow 'wasm-unsafe-eval' in the " +
      "Content Security Policy."
    );
  }
  if (WebAssembly.validate(new Uint8Array([...EMPTY_MODULE, ...VECTOR_TYPE]))) return undefined;
  return (
    "The solver needs WebAssembly SIMD, which this browser or processor lacks. Update to Safari or iOS 16.4, " +
    "Chrome 111 or Firefox 121, or a later one."
  );
}
