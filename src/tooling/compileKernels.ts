/** Compiles the AssemblyScript kernels into a module that holds their bytes, so that nothing is fetched at run time. */
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const linalg = new URL("../solver/linalg/", import.meta.url);
const flags =
  "-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --disableWarning 112 --outFile kernels.wasm";

const { error } = await asc.main(
  ["index.ts", "--baseDir", fileURLToPath(new URL("assembly", linalg)), ...flags.split(" ")],
  {
    stderr: process.stderr,
    writeFile(_name, bytes) {
      const source = `export const KERNELS_BASE64: string = "${Buffer.from(bytes).toString("base64")}";\n`;
      writeFileSync(new URL("kernels.generated.ts", linalg), source);
    },
  },
);
if (error) throw error;
