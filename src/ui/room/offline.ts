/**
 * Keeps a copy of the site in the browser. A new version waits while any page of the old one is open, because such
 * a page may still ask for the old version's files, and takes over when a lone page is reloaded.
 */
import { notify } from "../../store/notices.ts";

/** Views without a picture start the download after this many milliseconds. */
const LATEST_START = 4000;

/** The download must not compete with the first picture. */
function firstPicture(): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(resolve, LATEST_START);
    new PerformanceObserver((marks, observer) => {
      if (marks.getEntriesByName("anisolab:frame").length === 0) return;
      observer.disconnect();
      setTimeout(resolve, 500);
    }).observe({ type: "mark", buffered: true });
  });
}

/** Every page holds a shared lock for as long as it lives, so the holders can be counted. */
function countOpenPages(name: string): Promise<number> {
  return new Promise((resolve) => {
    void navigator.locks.request(name, { mode: "shared" }, async () => {
      const { held = [] } = await navigator.locks.query();
      resolve(held.filter((lock) => lock.name === name).length);
      await new Promise(() => {});
    });
  });
}

function announceUpdate(): void {
  notify("info", "A new version of Anisolab is ready.", [
    "It starts when you reload, with no other tab of it open.",
  ]);
}

async function connect(container: ServiceWorkerContainer, script: URL, mayInstall: boolean): Promise<void> {
  const [pages, known] = await Promise.all([countOpenPages(script.href), container.getRegistration()]);
  if (known?.waiting?.scriptURL === script.href && container.controller && pages === 1) {
    // The page has only just opened, so all of its state is in the address.
    container.addEventListener("controllerchange", () => location.reload());
    return known.waiting.postMessage({ type: "SKIP_WAITING" });
  }
  if (!mayInstall) return;
  await firstPicture();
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
export async function workOffline(mayInstall: boolean): Promise<void> {
  try {
    if (!navigator.serviceWorker) return;
    await connect(navigator.serviceWorker, new URL("sw.js", location.href), mayInstall);
  } catch {
    // Without a copy or without a network, the page goes on as it is.
  }
}
