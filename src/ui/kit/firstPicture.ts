/** Views without a picture count as drawn after this many milliseconds. */
const LATEST = 4000;

/** Work that can wait begins after this, and so leaves the processor and the network to the first picture. */
export const firstPicture = new Promise((resolve) => {
  setTimeout(resolve, LATEST);
  const observer = new MutationObserver(() => {
    observer.disconnect();
    setTimeout(resolve);
  });
  observer.observe(document.body, { subtree: true, attributeFilter: ["data-drawn"] });
});
