import { type ComponentType, lazy, Suspense, useEffect, useLayoutEffect } from "react";
import { notify } from "../../store/notices.ts";
import { closeDialog, type DialogName, useRoom } from "../../store/room.ts";
import { useStore } from "../../store/store.ts";
import { keepEmbedded } from "./embed.ts";
import { keepPresenting } from "./presenter.ts";
import { listenForShortcuts } from "./shortcuts.ts";

function Unavailable() {
  useEffect(() => {
    notify("warning", "This part of Anisolab could not be loaded. Check the connection and reload.");
    closeDialog();
  }, []);
  return null;
}

const late = (load: () => Promise<{ default: ComponentType }>) =>
  lazy(() => load().catch(() => ({ default: Unavailable })));

const DIALOGS: Record<DialogName, ComponentType> = {
  share: late(() => import("./ShareDialog.tsx")),
  export: late(() => import("../export/ExportDialog.tsx")),
  shortcuts: late(() => import("./ShortcutSheet.tsx")),
};

/** What every view has: shortcuts, presenter and embed mode, and the top bar's dialogs. */
export function Room() {
  const { presenting, dialog } = useRoom();
  const embed = useStore((state) => state.embed);
  useEffect(() => listenForShortcuts(), []);
  useLayoutEffect(() => (presenting ? keepPresenting() : undefined), [presenting]);
  useLayoutEffect(() => (embed ? keepEmbedded() : undefined), [embed]);
  const Shown = dialog && DIALOGS[dialog];
  return <Suspense>{Shown && <Shown />}</Suspense>;
}
