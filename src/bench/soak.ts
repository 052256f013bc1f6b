/** Solves seeded random settings, many at or next to degenerate cuts: `npm run soak -- [count] [seed]`. */
import { solveCase } from "../run/solveCase.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { InputError } from "../solver/inputError.ts";
import { ANGLE_BOUND } from "../solver/mesh/quality.ts";
import { MAX_RESIDUAL } from "../solver/driver/checkedSolver.ts";
import { finish } from "../solver/task.ts";
import { randomSettings } from "./randomSettings.ts";

const [count = 10_000, seed = 1] = process.argv.slice(2).map(Number);
const outcomes = new Map<string, number>();
let failures = 0;
let worstResidual = 0;

/** What happened, or an error if it is neither a sound result nor a message. */
function outcomeOf(settings: object): string {
  try {
    const { solution, mesh, notices } = finish(solveCase(resolveSettings(settings), { errors: false }));
    if (!solution.values.every(Number.isFinite)) throw new Error("The solution is not finite.");
    if (!(solution.residual <= MAX_RESIDUAL)) throw new Error(`The residual is ${solution.residual}.`);
    if (!(mesh.areaMin > 0)) throw new Error("A cell has no area.");
    if (mesh.angleMax > ANGLE_BOUND && notices.length === 0)
      throw new Error(`An angle is ${mesh.angleMax}°.`);
    worstResidual = Math.max(worstResidual, solution.residual);
    return solution.residual < 1e-10
      ? "solved, residual under 1e-10"
      : `solved, residual under ${MAX_RESIDUAL.toExponential()}`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `refused: ${error.message.split(/[.:] /)[0].replace(/-?\d[\d.e+-]*/g, "#")}`;
  }
}

for (const settings of randomSettings(count, seed)) {
  try {
    const outcome = outcomeOf(settings);
    outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
  } catch (error) {
    failures++;
    console.error(JSON.stringify(settings), error);
  }
}
for (const [outcome, times] of [...outcomes].sort((a, b) => b[1] - a[1]))
  console.log(String(times).padStart(6), outcome);
console.log(`${count} settings, ${failures} failures, largest residual ${worstResidual.toExponential(1)}`);
process.exitCode = failures ? 1 : 0;
