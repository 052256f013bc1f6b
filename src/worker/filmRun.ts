/** A run in time as `LiveSolve` keeps it: it orders steps as far as they are wanted, and records their frames. */
import { canContinue } from "../run/runState.ts";
import type { Space } from "../solver/fem/space.ts";
import type { Notice } from "../solver/inputError.ts";
import type { Bookmark, StepsProgress } from "./filmSteps.ts";
import type { Case, Jobs } from "./jobs.ts";
import { sizeOf } from "./pace.ts";
import { NO_RECORDING, record, type Recording, recordLatest } from "./recording.ts";
import type { WorkerPool } from "./workerPool.ts";

/** How a case in time is run. None of it changes a step. */
export interface FilmPlan {
  /** It runs on past `end`, and keeps only its latest frames. */
  endless?: boolean;
  /** The film is to stand still at this time. */
  pausedAt?: number;
  /** Keeps the measurements and next to no frames. */
  stepsOnly?: boolean;
  /** Gives the frames to come their stream function. */
  streamlines?: boolean;
}

export interface Film {
  /** Counts the starts from time zero. */
  take: number;
  recording: Recording;
  /** A run that has "stopped" cannot go on with these settings. One that is "interrupted" was told not to. */
  status: "running" | "finished" | "stopped" | "interrupted";
  endless: boolean;
  /** The time since which the settings have been the same. */
  changedAt: number;
  /** About the run as a whole. */
  notices: readonly Notice[];
}

/** An order takes about this many milliseconds, which is how long new settings may wait. */
const ORDER_MS = 150;
/** A step with more unknowns is dropped for new settings. */
const MOST_AWAITED_UNKNOWNS = 60_000;

let count = 0;

export class FilmRun {
  film: Film;
  private bookmark?: Bookmark;
  private space?: Space;
  private splitSteps = 0;
  private until = 0;
  private abort?: AbortController;
  /** The key of the settings that the last order had. */
  private orderedKey?: string;

  constructor(
    private wanted: Case & { key: string },
    private readonly pool: Pick<WorkerPool<Jobs>, "run">,
    private readonly lane: string,
    private readonly listener: { onChange(film: Film, busy: boolean): void; onError(error: unknown): void },
  ) {
    const endless = wanted.film?.endless ?? false;
    this.film = {
      take: ++count,
      recording: NO_RECORDING,
      status: "running",
      endless,
      changedAt: 0,
      notices: [],
    };
  }

  /** A flow under way takes new settings as they come. Otherwise they need a new run, and this returns false. */
  follow(wanted: Case & { key: string }): boolean {
    const { bookmark, film } = this;
    const { endless = false, pausedAt } = wanted.film ?? {};
    const isNew = wanted.key !== this.wanted.key;
    const goesOn =
      bookmark?.state.kind === "flow" &&
      canContinue(bookmark.state, wanted.settings) &&
      wanted.options?.imported === this.wanted.options?.imported &&
      pausedAt === undefined &&
      (endless || (film.status !== "finished" && bookmark.state.t < wanted.settings.end));
    if (endless !== film.endless || (isNew && !goesOn)) return false;
    if (isNew && sizeOf(this.wanted).unknowns > MOST_AWAITED_UNKNOWNS) this.dropOrder();
    this.wanted = wanted;
    if (isNew) this.change({ status: "running", notices: [] });
    void this.order();
    return true;
  }

  /** Steps are taken until this time is reached, and then no work is done. */
  runTo(time: number): void {
    this.until = time;
    void this.order();
  }

  /** Keeps the frames so far. */
  interrupt(notices = this.film.notices): void {
    this.dropOrder();
    this.change({ status: "interrupted", notices });
  }

  private dropOrder(): void {
    this.abort?.abort();
    this.abort = undefined;
  }

  private async order(): Promise<void> {
    const { bookmark: from, until, film } = this;
    if (this.abort || film.status !== "running" || (from && from.state.t >= until)) return;
    const { settings, key } = this.wanted;
    const options = { ...this.wanted.options, streamlines: this.wanted.film?.streamlines };
    const isNew = key !== this.orderedKey;
    this.orderedKey = key;
    const end = film.endless ? Infinity : settings.end;
    const { signal } = (this.abort = new AbortController());
    try {
      const { bookmark, stop } = await this.pool.run(
        "filmSteps",
        { order: ++count, from, settings, options, end, until, milliseconds: isNew ? 0 : ORDER_MS },
        {
          lane: this.lane,
          bytes: sizeOf(this.wanted).bytes,
          signal,
          onProgress: (report) => this.receive(report, isNew ? from?.state.t : undefined),
        },
      );
      if (signal.aborted) return;
      this.abort = undefined;
      this.bookmark = bookmark;
      if (key === this.wanted.key && (stop || bookmark.state.t >= end)) this.finish(stop);
    } catch (error) {
      if (signal.aborted) return;
      this.abort = undefined;
      if (key === this.wanted.key) return this.listener.onError(error);
    }
    void this.order();
  }

  private receive({ frame, split }: StepsProgress, changedAt = this.film.changedAt): void {
    const space = (this.space = frame?.solution.space ?? this.space);
    const { recording, endless } = this.film;
    // After a crash or an interruption, steps may come a second time.
    if (!frame?.steps || !space || frame.steps[0].t <= (recording.steps.at(-1)?.t ?? -1)) return;
    if (split) this.splitSteps++;
    const result = { ...frame, solution: { ...frame.solution, space } };
    const cap = this.wanted.film?.stepsOnly ? 0 : undefined;
    this.change({
      changedAt,
      recording: endless ? recordLatest(recording, result) : record(recording, result, cap),
    });
  }

  private finish(stop: Notice | undefined): void {
    const steps = this.film.recording.steps.length - 1;
    const notices = stop ? [stop] : [];
    if (this.splitSteps > 0)
      notices.push({ message: `${this.splitSteps} of ${steps} steps had to be taken in shorter pieces.` });
    this.change({ status: stop ? "stopped" : "finished", notices });
  }

  private change(change: Partial<Film>): void {
    this.film = { ...this.film, ...change };
    const { status, endless, recording } = this.film;
    const newest = recording.steps.at(-1)?.t ?? -1;
    // A run without an end is never done. It is waited for only until it has the frame to show.
    const isDue = !endless || newest < (this.wanted.film?.pausedAt ?? 0) * (1 - 1e-9);
    this.listener.onChange(this.film, status === "running" && isDue);
  }
}
