import type { Settings } from "../../../settings/schema.ts";
import { METHODS, type MethodName } from "../../../solver/methods/methods.ts";
import { setSettings, useStore } from "../../../store/store.ts";

/** For a menu, which cannot show subscripts. */
export const menuName = (stab: MethodName): string => METHODS[stab].name.replace("_", " ");

/** Weights alone would choose the own method for every view, so the method is set with them. */
export function setWeights(weights: string): void {
  setSettings({ weights, stab: useStore.getState().settings.stab });
}

/** Until weights have been typed, one's own method starts as the one that it replaces. */
export function startOwnMethodFrom(replaced: Settings): void {
  const weights = METHODS[replaced.stab].asWeights?.(replaced);
  if (weights && useStore.getState().given.weights === undefined) setWeights(weights);
}
