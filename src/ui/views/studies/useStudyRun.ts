/** Computes a study's cases in the shared workers. Answers are kept, so no case is computed twice. */
import { useEffect, useMemo, useState } from "react";
import { InputError } from "../../../solver/inputError.ts";
import {
  type Answers,
  type PlannedCase,
  planStudy,
  reportStudy,
  sizeProblem,
} from "../../../studies/plan.ts";
import type { Chosen, Report, Study } from "../../../studies/study.ts";
import type { UserWork } from "../../../studies/userWork.ts";
import { pool } from "../../../worker/pool.ts";

const REDRAW_MS = 400;
/** A case past either of these waits for the user's consent. */
const COSTLY = { seconds: 12, bytes: 7e8 };

const WORKERS = Math.min(7, navigator.hardwareConcurrency || 2);
/** The guessed times count as much as this much measured work. */
const TRUSTED_SECONDS = 10;

const answers: Answers = new Map();

const isCostly = ({ seconds, bytes }: PlannedCase) => seconds > COSTLY.seconds || bytes > COSTLY.bytes;
const unanswered = (cases: PlannedCase[]) => cases.filter(({ key }) => !answers.has(key));

/** Rejects if a worker crashes for good. `onWork` gets the share of each case that has been done. */
async function compute(
  cases: PlannedCase[],
  signal: AbortSignal,
  onWork: (key: string, share: number) => void,
) {
  const queue = cases.values();
  async function work() {
    for (const { key, bytes, probe, settings, conventions, imported } of queue) {
      // Only a time-dependent case has one stage, whose fraction is that of the whole.
      const onProgress = ({ fraction }: { fraction: number }) =>
        probe === "lastStep" && onWork(key, fraction);
      try {
        const asked = { probe, settings, conventions, imported };
        answers.set(key, await pool.run("measureCase", asked, { bytes, signal, onProgress }));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        answers.set(key, error.message);
      }
      onWork(key, 1);
    }
  }
  await Promise.all(Array.from({ length: WORKERS }, work));
}

/** Results are large, and are kept only while their study is on show. */
function dropResults(): void {
  for (const answer of answers.values()) if (typeof answer !== "string") delete answer.result;
}

export interface StudyRun {
  report: Report;
  cases: PlannedCase[];
  left: PlannedCase[];
  /** From 0 to 1, by the guessed work. */
  progress: number;
  /** A guess, corrected by the pace so far. */
  secondsLeft: number;
  /** "waiting" has only costly cases left. "refused" would pass the size limit. */
  state: "running" | "done" | "waiting" | "stopped" | "refused";
  /** Why it was refused or stopped. */
  message?: string;
  cancel(): void;
  resume(): void;
  allowCostly(): void;
}

export function useStudyRun(study: Study, chosen: Chosen, own: UserWork): StudyRun {
  const cases = useMemo(() => planStudy(study, chosen, own), [study, chosen, own]);
  const refusal = useMemo(() => sizeProblem(cases), [cases]);
  const [shares, setShares] = useState<ReadonlyMap<string, number>>(new Map());
  const [pace, setPace] = useState(1);
  const [stop, setStop] = useState<string>();
  const [mayBeCostly, setMayBeCostly] = useState(false);

  useEffect(() => {
    if (refusal || stop) return;
    const abort = new AbortController();
    const start = performance.now();
    const latest = new Map<string, number>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    function redraw() {
      clearTimeout(timer);
      timer = undefined;
      setShares(new Map(latest));
      const guessed = due.reduce((sum, { key, seconds }) => sum + seconds * (latest.get(key) ?? 0), 0);
      const taken = ((performance.now() - start) / 1000) * Math.min(WORKERS, due.length);
      setPace((taken + TRUSTED_SECONDS) / (guessed + TRUSTED_SECONDS));
    }
    const due = unanswered(cases).filter((planned) => mayBeCostly || !isCostly(planned));
    compute(due, abort.signal, (key, share) => {
      latest.set(key, Math.max(share, latest.get(key) ?? 0));
      timer ??= setTimeout(redraw, REDRAW_MS);
    }).then(redraw, (error: unknown) => {
      if (!abort.signal.aborted)
        setStop(`Stopped. ${error instanceof Error ? error.message : String(error)}`);
    });
    return () => {
      abort.abort();
      clearTimeout(timer);
    };
  }, [cases, refusal, stop, mayBeCostly]);

  useEffect(() => dropResults, []);

  const snapshot = useMemo(() => {
    const work = (share: (key: string) => number) =>
      cases.reduce((sum, { key, seconds }) => sum + seconds * share(key), 0);
    const progress = work((key) => (answers.has(key) ? 1 : (shares.get(key) ?? 0))) / work(() => 1);
    const left = unanswered(cases);
    const secondsLeft = (pace * (1 - progress) * work(() => 1)) / Math.min(WORKERS, left.length || 1);
    return { report: reportStudy(study, chosen, answers, own), left, progress, secondsLeft };
  }, [study, chosen, own, cases, shares, pace]);

  function stateOf(left: PlannedCase[]): StudyRun["state"] {
    if (refusal) return "refused";
    if (left.length === 0) return "done";
    if (stop) return "stopped";
    return !mayBeCostly && left.every(isCostly) ? "waiting" : "running";
  }
  return {
    ...snapshot,
    cases,
    state: stateOf(snapshot.left),
    message: refusal ?? stop,
    cancel: () => setStop("Cancelled."),
    resume: () => setStop(undefined),
    allowCostly: () => setMayBeCostly(true),
  };
}
