/** The live solves of the view on show, by name. */
import { create } from "zustand";
import { formatCount } from "../notation/numbers.ts";
import type { Case } from "../worker/jobs.ts";
import { LiveSolve, SolveResources, type SolveState } from "../worker/liveSolve.ts";
import { sizeOf } from "../worker/pace.ts";
import { pool } from "../worker/pool.ts";
import { type AppState, approveSize, useStore } from "./store.ts";

/** A link alone starts no solve with more unknowns than this. */
const ASK_ABOVE_UNKNOWNS = 250_000;

/** The cases that a view needs in a state. A name keeps its worker from one state to the next. */
export type CasesOf = (state: AppState) => Record<string, Case>;

export const useSolves = create<Partial<Record<string, SolveState>>>(() => ({}));

const resources = new SolveResources(pool);
const solves = new Map<string, LiveSolve>();

export function holdMessage(wanted: Case, { sizeApproved }: AppState): string | undefined {
  if (sizeApproved) return undefined;
  const { unknowns, bytes } = sizeOf(wanted);
  if (unknowns <= ASK_ABOVE_UNKNOWNS) return undefined;
  const [count, megabytes] = [unknowns, bytes / 1e6].map((size) => formatCount(Number(size.toPrecision(2))));
  return `This link asks for a large solve: about ${count} unknowns and ${megabytes} MB of memory.`;
}

function start(name: string): LiveSolve {
  const solve = new LiveSolve(name, resources, (state) => {
    if (solves.get(name) === solve) useSolves.setState({ [name]: state });
  });
  solves.set(name, solve);
  return solve;
}

function drop(name: string): void {
  const solve = solves.get(name);
  solves.delete(name);
  solve?.cancel();
  useSolves.setState(
    (all) => Object.fromEntries(Object.entries(all).filter(([other]) => other !== name)),
    true,
  );
}

/** Solves the cases now and at every change of state, ahead of any rendering, until the returned function is called. */
export function keepSolving(casesOf: CasesOf): () => void {
  const { view } = useStore.getState();
  let names: string[] = [];
  function follow(state: AppState) {
    const cases = state.view === view ? casesOf(state) : {};
    names.filter((name) => !(name in cases)).forEach(drop);
    names = Object.keys(cases);
    for (const name of names)
      (solves.get(name) ?? start(name)).request(cases[name], holdMessage(cases[name], state));
  }
  follow(useStore.getState());
  const unsubscribe = useStore.subscribe(follow);
  return () => {
    unsubscribe();
    names.forEach(drop);
  };
}

/** The live solves, for the player of their films. */
export const liveSolves = (): ReadonlyMap<string, LiveSolve> => solves;

export function cancelSolves(): void {
  for (const solve of solves.values()) solve.cancel();
}

/** Starts the solves that were cancelled, crashed or held. */
export function resumeSolves(): void {
  approveSize();
  for (const solve of solves.values()) if (solve.state.stop) solve.retry();
}
