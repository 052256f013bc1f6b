/** The one driver in time, for flows and the ball: a state and settings go in, and the next state and its frame come out. */
import { probesOf, SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { measureParts } from "../solver/analysis/partMeasures.ts";
import { locateProbes, readProbes } from "../solver/analysis/probes.ts";
import { streamFunction } from "../solver/analysis/streamFunction.ts";
import { Workspace } from "../solver/fem/workspace.ts";
import { InputError, type Notice } from "../solver/inputError.ts";
import { type Task, timed, timedTask, type Timings } from "../solver/task.ts";
import { isStabilised } from "../solver/methods/methods.ts";
import type { Precision } from "../solver/time/keptFactors.ts";
import { slowSensitivity } from "../solver/time/slowSensitivity.ts";
import { startBall, stepBall } from "./ballSteps.ts";
import { withTotal } from "./describe.ts";
import { FlowSteps } from "./flowSteps.ts";
import { problemFor } from "./problemFor.ts";
import { resolutionNotices } from "./resolutionNotices.ts";
import type { SolveOptions, Step } from "./result.ts";
import { type RunState, type Stepped, type Stopped, stoppedAt } from "./runState.ts";
import { DOUBTFUL_IN_TIME, sensitivityNotices } from "./sensitivityNotice.ts";

/** Rounding gives 0.3 for 3 × 0.1. */
export const tidyTime = (t: number): number => Number(t.toPrecision(12));

/** It keeps the mesh and the factors of the last step, which only save time. It takes one step at a time. */
export class TimeStepper {
  private readonly flows: FlowSteps;
  private last?: { settings: Settings; problem: ReturnType<typeof problemFor> };

  /** `options` are read at each step. */
  constructor(
    readonly options: SolveOptions = {},
    private readonly workspace = new Workspace(),
  ) {
    this.flows = new FlowSteps((settings, timings) => {
      const problem = this.problemFor(settings, timings);
      if (problem.kind === "ball") throw new Error("The ball is no flow in a domain of its own.");
      return problem;
    });
  }

  /** The state and the frame at t = 0. Throws an InputError for settings that cannot be solved. */
  start(settings: Settings): Stepped {
    const timings: Timings = {};
    const problem = this.problemFor(settings, timings);
    if (problem.kind === "ball" && this.options.probes?.length)
      throw new InputError(
        "The ball's scene has no probes, as its fluid moves about. Export its frames with --out.",
      );
    const started =
      problem.kind === "ball" ? startBall(problem, settings, timings) : this.flows.start(settings, timings);
    return this.completed(started, timings);
  }

  /** One step to the time t. `canContinue` says which settings may differ from the state's. It may be dropped at any yield. */
  *step(
    old: RunState,
    settings: Settings,
    t = tidyTime(old.t + settings.dt),
    precision: Precision = "picture",
  ): Task<Stepped | Stopped> {
    const context = { workspace: this.workspace, timings: {} };
    try {
      let next: Stepped | Stopped;
      if (old.kind === "flow") next = yield* this.flows.step(old, settings, t, precision, context);
      else {
        const problem = this.problemFor(settings, context.timings);
        if (problem.kind !== "ball") throw new Error("A ball's state cannot go on in another scene.");
        next = yield* stepBall(problem, settings, old, t, context);
      }
      if ("stop" in next) return next;
      yield* this.measure(next, context.timings);
      return this.completed(next, context.timings);
    } catch (error) {
      if (!(error instanceof InputError) || old.t === 0) throw error;
      return stoppedAt(old.t, error.message, error.places);
    }
  }

  /** The stream function of a frame that has just been computed, if its flow has one. */
  *addStreamlines({ frame }: Stepped, timings: Timings): Task<void> {
    const problem = this.last?.problem;
    if (problem?.kind !== "steady" || !problem.streamlines) return;
    frame.streamFunction = yield* timedTask(
      timings,
      "streamlines",
      streamFunction(frame.solution, this.workspace),
    );
  }

  /** Warns of a flow's newest frame if the mesh is too coarse for it, or the stabilisation makes much of its pressure. */
  *doubts({ state, solved, frame }: Stepped, timings: Timings): Task<Notice[]> {
    const problem = this.last?.problem;
    if (state.kind !== "flow" || problem?.kind !== "steady" || !solved) return [];
    const data = problem.at?.(state.t) ?? problem;
    const coarse = problem.untried && frame.parts ? resolutionNotices(data, frame.solution, frame.parts) : [];
    if (!isStabilised(state.settings)) return coarse;
    const context = { workspace: this.workspace, timings: {} };
    const estimate = slowSensitivity(data, state, solved, context);
    try {
      const share = yield* timedTask(timings, "sensitivity", estimate);
      return [...sensitivityNotices(share, frame, DOUBTFUL_IN_TIME), ...coarse];
    } catch (error) {
      if (error instanceof InputError)
        return [{ message: `The pressure could not be checked. ${error.message}` }];
      throw error;
    }
  }

  private problemFor(settings: Settings, timings: Timings) {
    if (this.last?.settings !== settings)
      this.last = { settings, problem: problemFor(settings, this.options.imported, timings) };
    return this.last.problem;
  }

  private *measure(stepped: Stepped, timings: Timings): Task<void> {
    const { frame, solved } = stepped;
    if (this.options.streamlines) yield* this.addStreamlines(stepped, timings);
    const { solution, settings } = frame;
    const probes = locateProbes(solution.space, probesOf(settings, this.options.probes));
    const measures: Pick<Step, "parts" | "probes"> = {};
    if (solved && this.options.measures !== false)
      measures.parts = timed(timings, "parts", () => measureParts(solved));
    if (probes.length > 0) measures.probes = readProbes(solution, probes);
    Object.assign(frame, measures);
    frame.steps = frame.steps?.map((step) => ({ ...step, ...measures }));
  }

  private completed({ frame, ...rest }: Stepped, timings: Timings): Stepped {
    const { imported } = this.options;
    const mesh = imported && SCENES[frame.settings.scene].statistics?.(imported);
    return { ...rest, frame: { ...frame, mesh: mesh ?? frame.mesh, timings: withTotal(timings) } };
  }
}
