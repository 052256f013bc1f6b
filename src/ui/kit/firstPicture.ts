/** Views without a picture count as drawn after this many milliseconds. */
const LATEST = 4000;
/** A software rasteriser is at work for about this long after the frame is submitted. */
const RASTERISING = 500;

/** Work that can wait begins after this, and so leaves the processor and the network to the first picture. */
export const firstPicture = new Promise((resolve) => {
  setTimeout(resolve, LATEST);
  new PerformanceObserver((marks, observer) => {
    if (marks.getEntriesByName("anisolab:frame").length === 0) return;
    observer.disconnect();
    setTimeout(resolve, RASTERISING);
  }).observe({ type: "mark", buffered: true });
});
