/** The numbers in a lesson's texts. Each is read from one or two solves. */
import { type BallStep, isBallStep, type Result } from "../run/result.ts";
import { mainTops } from "../solver/analysis/shedding.ts";
import { boundingBox } from "../solver/mesh/mesh.ts";
import { COMPONENTS } from "../solver/solution.ts";
import { methodOf, type PaneKind, paneSettings } from "../store/panes.ts";
import type { Case } from "../worker/jobs.ts";
import { readState, settingsIn } from "./states.ts";

const TRIANGLES_PER_CUT_PATCH = 8;
const INLET_SHARE = 0.025;

export type Quantities = ReturnType<typeof quantitiesOf>;

function filmQuantities(steps: readonly BallStep[]) {
  const smallest = steps.toSorted((a, b) => a.area - b.area).at(0);
  const afterwards = steps.filter(({ t }) => t >= (smallest?.t ?? 0));
  const pressures = steps.map(({ pressureNorm }) => pressureNorm);
  const bumps = pressures.slice(1, -1).map((own, k) => Math.abs(own - (pressures[k] + pressures[k + 2]) / 2));
  return {
    ...steps.at(-1),
    firstArea: steps.at(0)?.area,
    leastArea: smallest?.area,
    leastAreaTime: smallest?.t,
    reboundArea: Math.max(...afterwards.map(({ area }) => area)),
    /** The most by which a step's ‖p‖ stands out from the mean of its neighbours. */
    pressureSpike: Math.max(...bumps),
  };
}

/** Over the last period of a wake that sheds, and otherwise over the last time unit. */
function wakeQuantities({ steps = [], shedding, passingTime = NaN, solution: { space, values } }: Result) {
  const period = shedding ? passingTime / shedding.strouhal : 1;
  const from = (steps.at(-1)?.t ?? 0) - period;
  const lifts = steps.flatMap(({ t, forces }) => (forces && t > from ? forces.lift : []));
  const [ts, drags] = [steps.map(({ t }) => t), steps.map(({ forces }) => forces?.drag ?? NaN)];
  const [before, last] = mainTops(ts, drags, passingTime / 2).slice(-2);
  const { xMin, xMax } = boundingBox(space.mesh.points);
  const isAtInlet = (at: number) =>
    space.nodes[2 * Math.floor(at / COMPONENTS)] < xMin + INLET_SHARE * (xMax - xMin);
  return {
    strouhal: shedding?.strouhal,
    liftSwing: Math.max(...lifts) - Math.min(...lifts),
    dragPeaks: period / (ts[last] - ts[before]),
    /** The largest sideways speed next to the left end. */
    inletSwerve: values.reduce(
      (most, v, at) => (at % COMPONENTS === 1 && isAtInlet(at) ? Math.max(most, Math.abs(v)) : most),
      0,
    ),
  };
}

/** All that lessons ask of a result, so that the result itself need not be kept. */
export function quantitiesOf(result: Result) {
  const { errors, infSup, infSupL2, sensitivity, parts, worst, mesh, solution, steps = [] } = result;
  return {
    ...errors,
    ...filmQuantities(steps.filter(isBallStep)),
    ...wakeQuantities(result),
    infSup,
    infSupL2,
    sensitivity,
    bottomPressure: parts?.bottom?.meanPressure,
    aspect: worst.aspect,
    angle: mesh.angleMax,
    unknowns: solution.unknowns,
    cutPatches: solution.space.mesh.cutType.filter(Boolean).length / TRIANGLES_PER_CUT_PATCH,
  };
}

export type Solve = (wanted: Case) => Promise<Quantities>;

export interface Figure {
  /** The significant digits with which it is shown. */
  digits: number;
  compute(solve: Solve): Promise<number>;
}

/** A quantity in a state. With `pane`, that of Compare's pane, which scales γ. */
export function read(quantity: keyof Quantities, state: string, pane?: PaneKind): Figure {
  return {
    digits: quantity === "cutPatches" ? 1 : 3,
    async compute(solve) {
      const shared = settingsIn(readState(state));
      const method = pane && methodOf(pane);
      const settings = method ? paneSettings(method, shared) : shared;
      return (await solve({ settings, options: { infSup: quantity.startsWith("infSup") } }))[quantity] ?? NaN;
    },
  };
}

export function ratio(above: Figure, below: Figure): Figure {
  return { digits: 2, compute: async (solve) => (await above.compute(solve)) / (await below.compute(solve)) };
}

/** The order of convergence between two states, of which the second has half the H. */
export function order(error: keyof Quantities, coarse: string, fine: string): Figure {
  const gain = ratio(read(error, coarse), read(error, fine));
  return { digits: 3, compute: async (solve) => Math.log2(await gain.compute(solve)) };
}

/** For claims: whether a value is within this share of another. */
export const near = (value: number, other: number, share: number): boolean =>
  Math.abs(value / other - 1) <= share;
