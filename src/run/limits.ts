import { formatCount } from "../notation/numbers.ts";
import { isFilm, SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { requireDegree } from "../solver/driver/discretisation.ts";
import { InputError } from "../solver/inputError.ts";
import { MAX_BYTES, MAX_UNKNOWNS, tooMuchMemory } from "../solver/sizeLimits.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { METHODS, velocityDegree } from "../solver/methods/methods.ts";

/** Small systems keep their intermediate results for the next solve. */
const BASE_BYTES = 60e6;

interface PredictedSize {
  /** An upper bound: it counts Dirichlet values and the hole. */
  unknowns: number;
  bytes: number;
}

/** What a solve would take, from the settings alone. */
export function predictSize(settings: Settings, imported?: ImportedMesh): PredictedSize {
  const scene = SCENES[settings.scene];
  const pressureDegree = scene.uses.includes("degree") ? settings.degree : 1;
  const degree = velocityDegree({ ...settings, degree: pressureDegree });
  const cellsPerSide = Math.sqrt(scene.vertexCount(settings, imported)) - 1;
  const unknowns = Math.round(
    2 * (degree * cellsPerSide + 1) ** 2 + (pressureDegree * cellsPerSide + 1) ** 2,
  );
  // Nested dissection fills O(N log N) entries. The constants are fitted to the solver's memory plans.
  const factor = 85 * Math.max(1, Math.log2(unknowns) - 5);
  const allJumps = settings.jumps === "all" || !scene.uses.includes("jumps");
  const wider = allJumps && METHODS[settings.stab].uses.includes("jumps") ? 1.8 : 1;
  const unsymmetric = scene.isNonlinear?.(settings) || isFilm(settings) ? 2 : 1;
  return {
    unknowns,
    bytes: unknowns * wider * (unsymmetric * factor + 300 * degree * degree + 400) + BASE_BYTES,
  };
}

export function requireWithinLimits(settings: Settings, imported?: ImportedMesh): void {
  const hasDegree = SCENES[settings.scene].uses.includes("degree");
  if (hasDegree) requireDegree(settings);
  const { unknowns, bytes } = predictSize(settings, imported);
  if (unknowns > MAX_UNKNOWNS) {
    const [needed, limit] = [unknowns, MAX_UNKNOWNS].map(formatCount);
    throw new InputError(
      `This would have about ${needed} unknowns, and the limit is ${limit}. Use a coarser mesh${hasDegree && settings.degree > 1 ? " or a lower degree" : ""}.`,
    );
  }
  if (bytes > MAX_BYTES) throw tooMuchMemory(bytes);
}
