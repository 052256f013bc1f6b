import type { Settings } from "../settings/schema.ts";
import { stepCount } from "../settings/stepCount.ts";
import { InputError } from "../solver/inputError.ts";
import type { PatchGrid } from "../solver/mesh/mesh.ts";
import { nearestWall } from "../solver/mesh/walls.ts";
import { LEAST_GAP, WALL_NAMES } from "../solver/problems/ball/problem.ts";
import { isStabilised, METHODS } from "../solver/methods/methods.ts";
import { adviceForRoom, circleLevelSet, circleMesh } from "./circleMesh.ts";
import { type Scene, METHOD_SETTINGS } from "./scene.ts";
import { squareLines, squareScene } from "./square.ts";

const MAX_STEPS = 5000;
const DENSITY = 1000;
const RAMP_TIME = 0.1;

function requireRoom(grid: PatchGrid, { H, x0, y0, radius }: Settings): void {
  const [wall, gap] = nearestWall(grid, [x0, y0]);
  if (gap - radius < LEAST_GAP * H) {
    throw new InputError(
      `The ball must start at least H/${1 / LEAST_GAP} away from the ${WALL_NAMES[wall]}. ${adviceForRoom(grid, gap, radius, "its radius or H")}`,
    );
  }
  if (radius > H / Math.SQRT2) return;
  throw new InputError(
    "The ball is too small for this mesh: it could slip between the corners of a patch. Make the radius larger than 0.71 H, or H smaller.",
    [[x0, y0]],
  );
}

/** The paper's Example 3. */
export const ball: Scene = {
  title: "Elastic ball",
  summary: "The flow squeezes an elastic ball and carries it through a fixed grid.",
  isFilm: () => true,
  ranges: { dt: [1e-5, 0.1], end: [1e-5, 10] },
  uses: ["H", "x0", "y0", "radius", "dt", "end", "shear", "lame", "projection", ...METHOD_SETTINGS],
  defaults({ stab = "S" }) {
    const { gammaFactor } = METHODS[stab];
    return { steady: false, gamma: 1e-4 * gammaFactor, gamma0: 1e-2 * gammaFactor };
  },
  domain: squareScene.domain,
  vertexCount: squareScene.vertexCount,
  isNonlinear: () => true,
  outline: circleLevelSet,
  problem(settings) {
    const { H, x0, y0, radius, shear, lame } = settings;
    const steps = stepCount(settings);
    if (!isStabilised(settings)) {
      throw new InputError(
        "The ball has linear elements for the velocity, and Taylor-Hood needs quadratic ones. Choose a stabilised method, such as S.",
      );
    }
    if (steps > MAX_STEPS) {
      throw new InputError(
        `This would take ${steps} time steps, and the limit is ${MAX_STEPS}. Use a larger dt or an earlier end.`,
      );
    }
    const grid = { xs: squareLines(H), ys: squareLines(H) };
    requireRoom(grid, settings);
    return {
      kind: "ball",
      mesh: circleMesh(grid, settings),
      grid,
      ball: { x0, y0, radius },
      solid: { density: DENSITY, shear, lame },
      fluid: { density: DENSITY, viscosity: DENSITY },
      inflow: (y, t) => ((1 - y * y) * (1 - Math.cos(Math.PI * Math.min(1, t / RAMP_TIME)))) / 2,
    };
  },
};
