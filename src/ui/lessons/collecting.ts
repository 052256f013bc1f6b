import { create } from "zustand";

/** What becomes of the state on show: a new step, or a new state for a step of the draft. */
export type Destination = "new step" | { id: number; key: "state" | "answerState" };

export const useCollecting = create<{ into?: Destination }>(() => ({}));
