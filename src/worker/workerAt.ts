/** Starts the site's workers. The build sends every `?worker` import here (src/tooling/siteWorkers.ts). */

declare global {
  /** The worker that the page started before its script had loaded, until it is taken or fails. */
  var earlyWorker: { url: string; worker: Worker } | undefined;
}

export function workerAt(url: string): Worker {
  const early = globalThis.earlyWorker;
  if (early?.url === url) {
    globalThis.earlyWorker = undefined;
    return early.worker;
  }
  if (new URL(url).origin === origin) return new Worker(url);
  // A sandboxed frame has no origin. Its workers must start from a script of its own, which may load any other.
  return new Worker(`data:text/javascript,${encodeURIComponent(`importScripts(${JSON.stringify(url)})`)}`);
}
