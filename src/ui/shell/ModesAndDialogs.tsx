import { type ComponentType, Suspense, useEffect, useLayoutEffect } from "react";
import { closeDialog, type DialogName, useScreen } from "../../store/screen.ts";
import { useStore } from "../../store/store.ts";
import { late } from "../kit/late.ts";
import { keepEmbedded } from "./embed.ts";
import { keepPresenting } from "./presenter.ts";
import { listenForShortcuts } from "./shortcuts.ts";

const DIALOGS: Record<DialogName, ComponentType> = {
  share: late(() => import("./share/ShareDialog.tsx"), closeDialog),
  export: late(() => import("./export/ExportDialog.tsx"), closeDialog),
  shortcuts: late(() => import("./ShortcutSheet.tsx"), closeDialog),
};

/** What every view has: shortcuts, presenter and embed mode, and the top bar's dialogs. */
export function ModesAndDialogs() {
  const { presenting, dialog } = useScreen();
  const embed = useStore((state) => state.embed);
  useEffect(() => listenForShortcuts(), []);
  useLayoutEffect(() => (presenting ? keepPresenting() : undefined), [presenting]);
  useLayoutEffect(() => (embed ? keepEmbedded() : undefined), [embed]);
  const Shown = dialog && DIALOGS[dialog];
  return <Suspense>{Shown && <Shown />}</Suspense>;
}
