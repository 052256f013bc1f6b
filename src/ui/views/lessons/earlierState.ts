import { type AppState, useStore } from "../../../store/store.ts";

let earlier = useStore.getState();

useStore.subscribe((state, before) => {
  if (state.lesson !== before.lesson) earlier = before;
});

/** The state from which the present lesson was opened, to return to if it cannot be read. */
export const earlierState = (): AppState => earlier;
