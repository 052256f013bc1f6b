/**
 * Keeps a copy of the site in the browser. A new version waits while any page of the old one is open, because such
 * a page may still ask for the old version's files, and takes over when a lone page is reloaded.
 */
import { notify } from "../../store/notices.ts";
import { useStore } from "../../store/store.ts";
import { firstPicture } from "../kit/firstPicture.ts";

/** The page that a reload replaces is gone after this many milliseconds. */
const CLOSING_TIME = 1500;

/** Every page holds a shared lock for as long as it lives, so only a lone page can get it for itself. */
const isAlone = (lock: string): Promise<boolean> =>
  navigator.locks.request(lock, { signal: AbortSignal.timeout(CLOSING_TIME) }, () => true).catch(() => false);

const stayOpen = (lock: string) =>
  navigator.locks.request(lock, { mode: "shared" }, () => new Promise(() => {}));

function announceUpdate(): void {
  notify("info", "A new version of Anisolab is ready.", [
    "It starts when you reload, with no other tab of it open.",
  ]);
}

async function connect(container: ServiceWorkerContainer, script: URL): Promise<void> {
  const waiting = (await container.getRegistration())?.waiting;
  const mayUpdate =
    container.controller && waiting?.scriptURL === script.href && (await isAlone(script.href));
  void stayOpen(script.href);
  if (mayUpdate) {
    // The page has only just opened. All of its state is in the address, unless a mesh has been dropped on it since.
    container.oncontrollerchange = () =>
      useStore.getState().imported ? announceUpdate() : location.reload();
    return waiting.postMessage({ type: "SKIP_WAITING" });
  }
  // The reader of a course page has not asked for a copy.
  if (useStore.getState().embed) return;
  await firstPicture;
  const registration = await container.register(script);
  function watch() {
    const { installing, active } = registration;
    if (active)
      installing?.addEventListener("statechange", () => installing.state === "installed" && announceUpdate());
  }
  if (registration.waiting && registration.active) announceUpdate();
  watch();
  registration.addEventListener("updatefound", watch);
  await registration.update();
}

/** Does nothing where there are no service workers: in a file, on plain http in a network, in a sandboxed frame. */
export async function workOffline(): Promise<void> {
  try {
    if (!navigator.serviceWorker) return;
    await connect(navigator.serviceWorker, new URL("sw.js", location.href));
  } catch {
    // Without a copy or without a network, the page goes on as it is.
  }
}
