import type { Result } from "../../run/result.ts";
import { SCENES } from "../../scenes/scenes.ts";
import { edgeLength } from "../../solver/mesh/mesh.ts";
import { COMPONENTS, PRESSURE } from "../../solver/solution.ts";

interface PressureFit {
  /** The error over the true pressure, both as root mean squares. */
  share: number;
  /** The edge along which the error changes fastest. `excess` is that slope over the true pressure's steepest. */
  steepest: { step: number; length: number; excess: number };
}

/** How the pressure fits the exact one at the vertices in the fluid: quick enough for every frame of a drag. */
export function pressureFit({ settings, solution: { space, values } }: Result): PressureFit | undefined {
  const exact = SCENES[settings.scene].exact?.(settings);
  if (!exact) return undefined;
  const { mesh } = space;
  const { edges, fluid, points } = mesh;
  const errors = new Float64Array(mesh.vertexCount).fill(NaN);
  const out = new Float64Array(9);
  let [errorSum, trueSum, trueSlopeSquared] = [0, 0, 0];

  const errorAt = (vertex: number) => {
    if (Number.isNaN(errors[vertex])) {
      exact(points[2 * vertex], points[2 * vertex + 1], out);
      errors[vertex] = values[COMPONENTS * vertex + PRESSURE] - out[PRESSURE];
      errorSum += errors[vertex] ** 2;
      trueSum += out[PRESSURE] ** 2;
      trueSlopeSquared = Math.max(trueSlopeSquared, out[7] ** 2 + out[8] ** 2);
    }
    return errors[vertex];
  };

  let worst = { step: 0, length: 1 };
  for (let edge = 0; edge < edges.count; edge++) {
    const other = edges.sides[2 * edge + 1];
    if (!fluid[edges.sides[2 * edge] >> 2] && (other < 0 || !fluid[other >> 2])) continue;
    const step = Math.abs(errorAt(edges.vertices[2 * edge]) - errorAt(edges.vertices[2 * edge + 1]));
    const length = edgeLength(mesh, edge);
    if (step * worst.length > worst.step * length) worst = { step, length };
  }
  const excess = worst.step / worst.length / Math.sqrt(trueSlopeSquared);
  return { share: Math.sqrt(errorSum / trueSum), steepest: { ...worst, excess } };
}
