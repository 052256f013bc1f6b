import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readProjectOrMesh } from "../io/projectOrMesh.ts";
import reference from "./fixtures/methods.json";
import { toReport } from "./report.ts";
import { relativeError, solved } from "./testing/solved.ts";

// The values come from a separate program in NumPy and SciPy. The keys are paths in the report.
const at = (report, path) => path.split(".").reduce((part, key) => part[key], report);

function meshFrom(name) {
  const bytes = new Uint8Array(readFileSync(new URL(`../io/fixtures/${name}`, import.meta.url)));
  return readProjectOrMesh({ name, bytes }).mesh;
}

it.each(reference.map((entry) => [Object.values(entry.settings).join(" "), entry]))(
  "matches the reference on %s",
  (_, { settings: { mesh, ...settings }, expect: wanted }) => {
    const options = { infSup: "infSup" in wanted, imported: mesh && meshFrom(mesh) };
    const report = toReport(solved(mesh ? { scene: "mesh", ...settings } : settings, options));
    expect("sensitivity" in report).toBe(settings.stab !== "TH");
    for (const [path, value] of Object.entries(wanted)) {
      if (path === "unknowns") expect(report.unknowns).toBe(value);
      else if (path === "sensitivity" && value < 1e-6) expect(report.sensitivity).toBeLessThan(1e-6);
      else
        expect(relativeError(at(report, path), value), path).toBeLessThan(
          path.startsWith("infSup") ? 1e-2 : 1e-3,
        );
    }
  },
);
