// Compiles the AssemblyScript kernels into a module that holds their bytes, so that nothing is fetched at run time.
// Plain JavaScript, because the compiler takes three times as long under the TypeScript loader.
import { writeFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { carries, fingerprint } from "./fingerprint.js";

const SOURCE = "src/solver/wasm/assemblyScript";
const TARGET = "src/solver/wasm/kernels.generated.ts";
const FLAGS =
  "-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --disableWarning 112 --outFile kernels.wasm";

const sources = fingerprint([
  SOURCE,
  "src/tooling/compileKernels.js",
  "node_modules/assemblyscript/package.json",
]);

if (!carries(TARGET, sources)) {
  // The compiler is WebAssembly itself, and runs too briefly to repay being optimised.
  setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
  const { default: asc } = await import("assemblyscript/asc");
  const { error } = await asc.main(["index.ts", "--baseDir", SOURCE, ...FLAGS.split(" ")], {
    stderr: process.stderr,
    writeFile(_name, bytes) {
      const base64 = Buffer.from(bytes).toString("base64");
      writeFileSync(TARGET, `// ${sources}\nexport const KERNELS_BASE64: string = "${base64}";\n`);
    },
  });
  if (error) throw error;
}
