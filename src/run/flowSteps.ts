/** A flow's side of `TimeStepper`. */
import { settingsInUse } from "../scenes/resolve.ts";
import type { SettingName, Settings } from "../settings/schema.ts";
import { type Discretisation, discretise } from "../solver/driver/discretisation.ts";
import type { SolveContext } from "../solver/driver/solved.ts";
import { InputError, type Notice } from "../solver/inputError.ts";
import type { SteadyProblem } from "../solver/problems/flowProblem.ts";
import { type Task, timed, type Timings } from "../solver/task.ts";
import { FlowStepper, initialState, type StepProblem } from "../solver/time/flowStepper.ts";
import { healthAfter, healthAtStart, isRough } from "../solver/time/health.ts";
import type { Precision } from "../solver/time/keptFactors.ts";
import { describe } from "./describe.ts";
import type { Result } from "./result.ts";
import { type FlowRunState, type Stepped, type Stopped, stoppedAt } from "./runState.ts";
import { obstacleForces } from "./steadyCase.ts";
import {
  AT_REST,
  crowdedPlace,
  isSamePose,
  motionBetween,
  poseOf,
  poseTowards,
  velocityOf,
} from "./towing.ts";

/** What stays the same from step to step while the settings do. */
interface Setup {
  settings: Settings;
  problem: SteadyProblem;
  discretisation: Discretisation;
  /** A result on this mesh. */
  described?: Result;
}

interface Plan {
  setup: Setup;
  motion?: ReturnType<typeof motionBetween>;
  notices: Notice[];
}

/** These change neither the mesh nor the continuity equation. */
const OF_THE_STEP: SettingName[] = ["dt", "end", "upwind", "projection"];

const isSameFlow = (a: Settings, b: Settings): boolean =>
  a === b || settingsInUse(a).every((name) => a[name] === b[name] || OF_THE_STEP.includes(name));

const SLOWED = "The obstacle was flung faster than the flow can follow, so it is slowed down.";
const AT_THE_WALL = "The obstacle stops short of the boundary: there is no model of contact.";
const LONG_STEPS =
  "The velocity has changed faster than the steps can follow, so the result is rough. Make dt smaller.";

export class FlowSteps {
  private readonly stepper = new FlowStepper();
  private setup?: Setup;

  constructor(private readonly problemFor: (settings: Settings, timings: Timings) => SteadyProblem) {}

  start(settings: Settings, timings: Timings): Stepped {
    const setup = (this.setup = this.setupFor(settings, timings));
    const flow = initialState(setup.discretisation.space, setup.problem.initial);
    const state: FlowRunState = {
      kind: "flow",
      settings,
      ...flow,
      health: healthAtStart(flow.solution.values),
      drifts: [AT_REST, AT_REST],
    };
    return { state, frame: { ...this.frameOf(setup, state, [], timings), steps: [{ t: 0 }] } };
  }

  *step(
    old: FlowRunState,
    wanted: Settings,
    t: number,
    precision: Precision,
    context: SolveContext,
  ): Task<Stepped | Stopped> {
    const { timings } = context;
    const { setup, motion, notices } = this.plan(old, wanted, t - old.t, timings);
    const { problem, discretisation } = (this.setup = setup);
    const settings = { ...wanted, ...poseOf(setup.settings) };
    const dataAt = (time: number) => problem.at?.(time) ?? problem;
    const move = motion && {
      origin: motion.origin,
      velocities: old.drifts.map((drift) => velocityOf(drift, settings)),
    };
    const step: StepProblem = {
      at: motion ? (time) => motion.moving(dataAt(time)) : dataAt,
      discretisation,
      upwind: settings.upwind,
      dt: settings.dt,
      precision,
      change: isSameFlow(old.settings, settings) ? undefined : { projection: settings.projection, move },
    };
    const next = yield* this.stepper.advance(old, step, t, context);
    const { solved, solution, before } = next;
    // What the user does to a running flow is no fault of the steps.
    const isStirred = step.change !== undefined || settings.dt !== old.settings.dt;
    const health = healthAfter(
      isStirred ? { ...old.health, misses: 0, roughSpeed: 0 } : old.health,
      next,
      t - old.t,
    );
    if (health.hasBlownUp) {
      const remedies = `a smaller dt, a finer mesh${settings.upwind ? "" : ", upwind on"} or a slower flow`;
      return stoppedAt(old.t, `the flow blows up: its speed grows without bound. Try ${remedies}.`);
    }
    if (isRough(health)) notices.push({ message: LONG_STEPS });
    const drifts = [motion?.drift ?? AT_REST, old.drifts[0]];
    const state: FlowRunState = {
      kind: "flow",
      settings,
      t,
      since: next.since,
      leak: next.leak,
      solution,
      before,
      health,
      drifts,
    };
    const { obstacle } = problem;
    const forces = obstacle && timed(timings, "forces", () => obstacleForces(solved, obstacle));
    const frame = {
      ...this.frameOf(setup, state, notices, timings),
      forces,
      steps: [{ t, ...(forces && { forces }) }],
    };
    return { state, frame, solved };
  }

  private setupFor(settings: Settings, timings: Timings): Setup {
    if (this.setup && isSameFlow(this.setup.settings, settings)) return this.setup;
    const problem = this.problemFor(settings, timings);
    return { settings, problem, discretisation: timed(timings, "mesh", () => discretise(problem, settings)) };
  }

  /** The obstacle goes towards its place in the settings, as fast and as far as it may. */
  private plan(old: FlowRunState, wanted: Settings, dt: number, timings: Timings): Plan {
    const here = poseOf(old.settings);
    const resting = () => this.setupFor({ ...wanted, ...here }, timings);
    const towing = isSamePose(here, wanted) ? undefined : (this.setup ?? resting()).problem.towing;
    if (!towing) return { setup: this.setupFor(wanted, timings), notices: [] };
    const pose = poseTowards(here, wanted, Math.min(towing.topSpeed * dt, towing.leastGap), towing.reach);
    let obstruction: Notice | undefined;
    // Along a wall, one of the two directions may still be free.
    for (const tried of [pose, { ...here, x0: pose.x0 }, { ...here, y0: pose.y0 }]) {
      if (isSamePose(tried, here) || (obstruction && isSamePose(tried, pose))) continue;
      try {
        const setup = this.setupFor({ ...wanted, ...tried }, timings);
        const motion = motionBetween(here, tried, dt);
        const place = crowdedPlace(setup.problem, motion.origin);
        const slowed = isSamePose(pose, wanted) ? [] : [{ message: SLOWED }];
        if (!place) return { setup, motion, notices: obstruction ? [obstruction] : slowed };
        obstruction ??= { message: AT_THE_WALL, places: [place] };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        obstruction ??= { message: `The obstacle cannot move on. ${error.message}`, places: error.places };
      }
    }
    return { setup: resting(), notices: obstruction ? [obstruction] : [] };
  }

  private frameOf(
    setup: Setup,
    { settings, solution }: FlowRunState,
    own: Notice[],
    timings: Timings,
  ): Result {
    const { problem, discretisation } = setup;
    const notices = [...own, ...(problem.notices ?? []), ...discretisation.notices];
    const { mesh, worst } = (setup.described ??= describe(settings, solution, timings, []));
    return { settings, solution, mesh, worst, timings, notices, passingTime: problem.obstacle?.passingTime };
  }
}
