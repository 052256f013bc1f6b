/**
 * Keeps one picture up to date with settings that change faster than they can be solved.
 *
 * Nothing queues: there is the request being solved and the newest one. A quick solve is left to
 * finish, so that a drag shows pictures. A slow one is cancelled, and a preview follows the drag.
 * Requests are numbered, and what is shown never goes back to an earlier one.
 *
 * A case in time is a film. Its player says how far to compute, and which frame is the picture.
 */
import { requireWithinLimits } from "../run/limits.ts";
import type { Result } from "../run/result.ts";
import { isOwn } from "../scenes/own/withOwnProblem.ts";
import { withDefaults } from "../scenes/resolve.ts";
import { isFilm } from "../scenes/scenes.ts";
import { InputError } from "../solver/inputError.ts";
import type { Point } from "../solver/point.ts";
import type { Progress } from "../solver/task.ts";
import { type Film, FilmRun } from "./filmRun.ts";
import type { Case, Jobs } from "./jobs.ts";
import { coarseCase, sizeOf, SolveTimes } from "./pace.ts";
import { caseKey, ResultCache } from "./resultCache.ts";
import type { WorkerPool } from "./workerPool.ts";

/** Why there is no picture. */
export interface Stop {
  /** "refused" is bad input. "held" waits for the user's consent. */
  kind: "refused" | "crashed" | "cancelled" | "held";
  message: string;
  places?: readonly Point[];
}

export interface SolveState {
  /** The newest picture: a coarse solution while `trueMesh` is set. */
  result?: Result;
  /** The true mesh, without a solution, while `result` is a preview. */
  trueMesh?: Result;
  /** The newest true result with its error norms, for readouts. */
  complete?: Result;
  /** The newest request has not been answered in full. */
  busy: boolean;
  progress?: Progress;
  stop?: Stop;
  /** While input is refused: an earlier picture of the scene, to be shown faintly under the message and its places. */
  backdrop?: Result;
  /** Of a case in time, unless it was refused. */
  film?: Film;
}

/** What all live solves have in common. */
export class SolveResources {
  readonly cache = new ResultCache();
  readonly times = new SolveTimes();
  constructor(readonly pool: Pick<WorkerPool<Jobs>, "run">) {}
}

interface Request extends Case {
  key: string;
  number: number;
}

/** Solves that take longer, in milliseconds, give way to a preview in a drag. */
const DRAG_MS = 70;
/** Solves that take longer get a preview without a drag too, and are never waited for. */
const LONG_MS = 400;
/** In a drag, a slow solve starts only after a rest this long: the next move would cancel it anyway. */
const REST_MS = 40;

const STARTING = { stage: "Meshing", fraction: 0 };
const NOTHING = { result: undefined, trueMesh: undefined, complete: undefined, progress: undefined };

export class LiveSolve {
  state: SolveState = { busy: false };
  private newest?: Request;
  private count = 0;
  /** The request on show. A preview counts half a step less than its true result. */
  private shown = 0;
  private running?: { request: Request; abort: AbortController };
  private previewing = false;
  private previewDue?: Request;
  private run?: FilmRun;

  constructor(
    private readonly lane: string,
    private readonly resources: SolveResources,
    private readonly onChange: (state: SolveState) => void,
  ) {}

  /** With `hold`, a case that is within the limits and not cached stops with that message. */
  request(wanted: Case, hold?: string): void {
    const key = caseKey(wanted);
    const isSame = key === this.newest?.key && (hold || this.state.stop?.kind !== "held");
    if (isSame && (this.run?.follow({ ...wanted, key }) ?? true)) return;
    const request = { ...wanted, key, number: ++this.count };
    this.newest = request;
    const cached = this.resources.cache.get(key);
    if (cached) return this.settle({ result: cached, complete: cached });
    try {
      requireWithinLimits(wanted.settings, wanted.options?.imported);
    } catch (error) {
      return this.settle({ stop: stopFor(error) });
    }
    if (hold) return this.settle({ stop: { kind: "held", message: hold } });
    if (!isFilm(wanted.settings)) this.schedule(request);
    else if (!this.run?.follow(request)) this.startFilm(request);
  }

  /** A film is computed up to this time. */
  runTo(time: number): void {
    this.run?.runTo(time);
  }

  showFrame(result: Result | undefined): void {
    if (this.run && result !== this.state.result) this.update({ result, complete: result });
  }

  /** A film keeps its frames. */
  cancel(): void {
    if (this.run) this.run.interrupt();
    else if (this.state.busy)
      this.settle({ stop: { kind: "cancelled", message: "The solve was cancelled." } });
  }

  /** Solves the newest request again, after it was cancelled or crashed. A film starts anew. */
  retry(): void {
    const { newest } = this;
    this.newest = undefined;
    this.dropFilm();
    if (newest) this.request(newest);
  }

  private startFilm(request: Request): void {
    this.dropFilm();
    this.running?.abort.abort();
    this.running = undefined;
    const run: FilmRun = new FilmRun(request, this.resources.pool, this.lane, {
      onChange: (film, busy) => this.run === run && this.update({ film, busy }),
      onError: (error) => {
        const stop = stopFor(error);
        if (run.film.recording.frames.length > 1) run.interrupt([{ message: stop.message }]);
        else this.settle({ stop });
      },
    });
    this.run = run;
    this.show(request.number, { film: run.film, busy: true, stop: undefined, trueMesh: undefined });
    run.runTo(0);
  }

  private dropFilm(): void {
    const { run } = this;
    this.run = undefined;
    run?.interrupt();
    this.state = { ...this.state, film: undefined };
  }

  private schedule(request: Request): void {
    const { running, resources } = this;
    this.dropFilm();
    const isSlow = (wanted: Case) =>
      resources.times.expected(wanted) > (coarseCase(wanted) ? DRAG_MS : LONG_MS);
    const isLong = resources.times.expected(request) > LONG_MS;
    if (isLong || (running && isSlow(request))) void this.preview(request);
    // A refusal stays until a picture replaces it, so that it does not flicker in a drag.
    const stop = this.state.stop?.kind === "refused" && !isSlow(request) ? this.state.stop : undefined;
    if (!running || isSlow(running.request)) void this.solve(request);
    this.update({ busy: true, stop, progress: isLong ? STARTING : undefined });
  }

  private async solve(request: Request): Promise<void> {
    const { pool, cache, times } = this.resources;
    const { settings, options } = request;
    const overtaken = this.running;
    overtaken?.abort.abort();
    const abort = new AbortController();
    this.running = { request, abort };
    if (overtaken) await new Promise((rested) => setTimeout(rested, REST_MS));
    let result: Result | undefined;
    let outcome: Partial<SolveState>;
    try {
      const measures = await pool.run(
        "solvePictureFirst",
        { settings, options },
        {
          lane: this.lane,
          bytes: sizeOf(request).bytes,
          signal: abort.signal,
          onProgress: ({ solved, stage, fraction }) => {
            if (!solved) return this.update({ progress: { stage, fraction } });
            result = solved;
            times.record(request, solved.timings.total);
            const progress = this.state.progress && { stage, fraction };
            this.show(request.number, { result, trueMesh: undefined, stop: undefined, progress });
          },
        },
      );
      // The result keeps its identity, so that its picture is not built a second time.
      if (result) cache.add(request.key, Object.assign(result, measures));
      outcome = { complete: result, progress: undefined };
    } catch (error) {
      outcome = { ...NOTHING, stop: stopFor(error) };
    }
    if (abort.signal.aborted) return;
    this.running = undefined;
    const next = this.newest === request ? undefined : this.newest;
    if (next) void this.solve(next);
    this.show(request.number, { ...outcome, busy: next !== undefined });
  }

  private async preview(request: Request): Promise<void> {
    const coarse = coarseCase(request);
    if (!coarse) return;
    this.previewDue = this.previewing ? request : undefined;
    if (this.previewing) return;
    this.previewing = true;
    const { pool } = this.resources;
    const { settings, options } = request;
    const lane = `${this.lane} preview`;
    try {
      const [trueMesh, result] = await Promise.all([
        pool.run("mesh", { settings, options }, { lane }),
        pool.run("solve", coarse, { lane }),
      ]);
      this.show(request.number - 0.5, { result, trueMesh, stop: undefined });
    } catch {
      // The coarse mesh may not see the obstacle. Faults of the case itself come from its true solve.
    }
    this.previewing = false;
    if (this.previewDue && this.previewDue.number > this.shown) void this.preview(this.previewDue);
  }

  /** Answers the newest request without a solve. */
  private settle(outcome: Partial<SolveState>): void {
    this.dropFilm();
    this.running?.abort.abort();
    this.running = undefined;
    this.show(this.count, { ...NOTHING, stop: undefined, busy: false, ...outcome });
  }

  private show(number: number, change: Partial<SolveState>): void {
    if (number < this.shown) return;
    this.shown = number;
    const { result, backdrop, stop } = { ...this.state, ...change };
    const earlier = this.state.result ?? backdrop;
    const fits =
      !result && stop?.kind === "refused" && earlier?.settings.scene === this.newest?.settings.scene;
    this.update({ ...change, backdrop: fits ? earlier : undefined });
    const isOwnData = stop?.kind === "refused" && this.newest && isOwn(this.newest.settings);
    if (this.newest && (isOwnData || (!fits && stop?.places?.length))) void this.findBackdrop(this.newest);
  }

  /** Places need a picture to be marked on, so without an earlier one the scene's default mesh serves. A problem of one's own shows its mesh with the conditions that were refused, so that they can be clicked. */
  private async findBackdrop({ settings, options, number }: Request): Promise<void> {
    const plain = { settings: isOwn(settings) ? settings : withDefaults({ scene: settings.scene }), options };
    const backdrop = await this.resources.pool.run("mesh", plain, { lane: this.lane }).catch(() => undefined);
    if (backdrop && number === this.count && this.state.stop) this.update({ backdrop });
  }

  private update(change: Partial<SolveState>): void {
    this.state = { ...this.state, ...change };
    this.onChange(this.state);
  }
}

export function stopFor(error: unknown): Stop {
  if (error instanceof InputError) return { kind: "refused", message: error.message, places: error.places };
  return { kind: "crashed", message: error instanceof Error ? error.message : String(error) };
}
