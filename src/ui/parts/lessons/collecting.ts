import { create } from "zustand";

/** What becomes of the state on show: a new step, or a new state for a step of the draft. */
export type Destination = "new step" | { id: number; key: "state" | "answerState" };

/** `returning` holds from the end of collecting until the editor is on show. */
export const useCollecting = create<{ into?: Destination; returning?: boolean }>(() => ({}));
