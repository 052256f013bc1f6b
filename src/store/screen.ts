/** What belongs to this screen and not to a link: presenter mode, and the dialog that is open. */
import { create } from "zustand";

export type DialogName = "share" | "export" | "shortcuts";

interface ScreenState {
  presenting: boolean;
  /** The settings that the step of the open lesson sets. */
  stepSettings?: readonly string[];
  dialog?: DialogName;
  /** Single keys can get in the way of speech input, so they can be switched off. */
  shortcuts: boolean;
}

export const useScreen = create<ScreenState>(() => ({ presenting: false, shortcuts: true }));

/** The settings of the step that is being presented, if there is one. */
export const presentedSettings = ({ presenting, stepSettings }: ScreenState) =>
  presenting ? stepSettings : undefined;

export const openDialog = (dialog: DialogName): void => useScreen.setState({ dialog });
export const closeDialog = (): void => useScreen.setState({ dialog: undefined });
