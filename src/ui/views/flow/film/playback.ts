/**
 * The player of every film. While the link's `time` is set, it is paused there. Otherwise a playhead runs, and waits
 * for frames that are still being computed. A film with an end is computed at once, and one without as it is watched.
 */
import { create } from "zustand";
import type { Stage } from "../../../../render/stage.ts";
import type { Settings } from "../../../../settings/schema.ts";
import { liveSolves, useSolves } from "../../../../store/solves.ts";
import { setParams, useStore } from "../../../../store/store.ts";
import type { Film } from "../../../../worker/filmRun.ts";
import { type Frame, indexAt } from "../../../../worker/recording.ts";
import { reducedMotion } from "../../../kit/reducedMotion.ts";
import { drawingPace } from "./drawingPace.ts";
import { FILM } from "./filmCases.ts";

const STEPS_PER_SECOND = 30;
/** A flow without an end hurries through its first steps, where little is to be seen. */
const HURRY = { steps: 90, factor: 4 };
/** A film with an end lasts this many seconds. */
const SECONDS = { least: 3, most: 12 };
/** The playhead may be this many seconds ahead of the newest frame, which keeps a slow solver busy. */
const LEAD_SECONDS = 0.4;

interface Playback {
  /** As it was when the frame was chosen, so that all on the page change together. */
  film?: Film;
  frame?: Frame;
  playing: boolean;
}

export const usePlayback = create<Playback>(() => ({ playing: false }));

/** With reduced motion the film shows its start, then its end, and moves only once the user has played it. */
let mayMove = !reducedMotion().matches;
let isHeld = false;
let playhead = 0;
let animation = 0;
let lastTick = 0;
let mayDraw: ReturnType<typeof drawingPace> | undefined;

export const filmNow = (): Film | undefined => useSolves.getState()[FILM]?.film;
const newestTime = ({ recording }: Film) => recording.steps.at(-1)?.t ?? 0;
const isHurrying = ({ endless, recording }: Film) => endless && recording.steps.length < HURRY.steps;

/** The film's own time that passes in a second. */
function paceOf(film: Film, { dt, end }: Settings): number {
  const pace = STEPS_PER_SECOND * dt;
  if (film.endless) return isHurrying(film) ? HURRY.factor * pace : pace;
  return Math.max(end / SECONDS.most, Math.min(end / SECONDS.least, pace));
}

/** How far to compute. A hidden tab does no work, unless an export waits for it. */
function demand({ endless }: Film): number {
  const { time, settings } = useStore.getState();
  if (isHeld) return endless ? (time ?? 0) : Infinity;
  if (document.hidden) return 0;
  if (!endless) return Infinity;
  return time ?? (mayMove ? playhead + settings.dt : settings.end);
}

function orderSteps(): void {
  for (const solve of liveSolves().values()) if (solve.state.film) solve.runTo(demand(solve.state.film));
}

/** Moves the playhead on if it is free to, and hands the frame for its time to the panes. */
function tick(now: number): void {
  cancelAnimationFrame(animation);
  animation = 0;
  const seconds = Math.max(0, now - lastTick) / 1000;
  lastTick = now;
  const film = filmNow();
  if (!film) return usePlayback.setState({ film, frame: undefined, playing: false });
  const { time: chosen, settings } = useStore.getState();
  const { frames } = film.recording;
  const newest = newestTime(film);
  const isGrowing = film.status === "running" && (mayMove || !film.endless || newest < settings.end);
  const time = chosen ?? (mayMove ? undefined : isGrowing ? 0 : newest);
  const isFree = time === undefined && !(isHeld && film.endless);
  const pace = paceOf(film, settings);
  const lead = isGrowing ? LEAD_SECONDS * pace : 0;
  if (isFree && frames.length > 0) playhead = Math.min(newest + lead, playhead + seconds * pace);

  // Until a new run has a frame, the last one stays.
  const frame = frames.at(indexAt(frames, time ?? playhead)) ?? usePlayback.getState().frame;
  const moving = isFree && (isGrowing || playhead < newest);
  if (moving && !document.hidden) animation ||= requestAnimationFrame(tick);
  const playing = moving || (chosen === undefined && isGrowing);
  orderSteps();
  const shown = usePlayback.getState();
  // A flow that is waited for leaves the solver its share of the cores.
  const isCatchingUp = chosen !== undefined && newest < chosen * (1 - 1e-9);
  const rest =
    isCatchingUp || (playhead >= newest && isHurrying(film)) ? HURRY.factor : Number(playhead >= newest);
  const isUnderWay = isCatchingUp ? !shown.playing : moving && shown.playing;
  const runsOn = isUnderWay && isGrowing && shown.frame && film.take === shown.film?.take;
  if (runsOn && ((film.endless && frame === shown.frame) || !mayDraw?.(now, rest))) return;
  if (shown.film !== film || shown.frame !== frame || shown.playing !== playing)
    usePlayback.setState({ film, frame, playing });
  if (frames.length > 0) liveSolves().get(FILM)?.showFrame(frame?.result);
}

function wake(): void {
  if (animation) return;
  lastTick = performance.now();
  animation = requestAnimationFrame(tick);
}

export function pauseAt(time: number): void {
  setParams({ time });
}

export function allowMotion(): void {
  mayMove = true;
}

/** Goes on from the frame on show, or from the start if that is the last. */
export function play(): void {
  const { film, frame } = usePlayback.getState();
  const atEnd = film?.status !== "running" && frame === film?.recording.frames.at(-1);
  allowMotion();
  playhead = (atEnd ? film?.recording.frames.at(0) : frame)?.step.t ?? 0;
  setParams({ time: undefined });
}

export function startAgain(): void {
  if (filmNow()?.endless) play();
  liveSolves().forEach((solve) => solve.retry());
}

/** For an export: a film without an end stands still until the returned function is called, and any other is completed. */
export function holdFilm(): () => void {
  function hold(on: boolean) {
    isHeld = on;
    playhead = usePlayback.getState().frame?.step.t ?? 0;
    orderSteps();
    wake();
  }
  hold(true);
  return () => hold(false);
}

export function keepPlaying(stage: Stage): () => void {
  mayDraw = drawingPace(stage);
  const listening = new AbortController();
  const tickNow = () => tick(performance.now());
  const stops = [
    useStore.subscribe((state, before) => {
      const film = filmNow();
      // New settings act on the newest frame.
      if (film && state.settings !== before.settings) playhead = Math.max(playhead, newestTime(film));
      wake();
    }),
    useSolves.subscribe(({ [FILM]: solve }, { [FILM]: before }) => {
      if (solve?.film?.take !== before?.film?.take) playhead = 0;
      // A film that is no longer busy must have its frame on show.
      if (solve?.busy !== before?.busy) queueMicrotask(() => listening.signal.aborted || tickNow());
      if (solve?.film !== before?.film || solve === before) wake();
    }),
  ];
  document.addEventListener("visibilitychange", () => tick((lastTick = performance.now())), {
    signal: listening.signal,
  });
  playhead = 0;
  tick((lastTick = performance.now()));
  return () => {
    for (const stop of stops) stop();
    listening.abort();
    cancelAnimationFrame(animation);
    animation = 0;
    usePlayback.setState({ film: undefined, frame: undefined, playing: false });
  };
}
