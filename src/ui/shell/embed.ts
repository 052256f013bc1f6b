/** Keeps the root element in embed mode until the returned function is called. */
export function keepEmbedded(): () => void {
  const root = document.documentElement;
  // Until the reader clicks in the frame, the wheel scrolls the page around it.
  function passWheel(event: WheelEvent) {
    if (!document.hasFocus() && !event.ctrlKey) event.stopPropagation();
  }
  root.dataset.embed = "";
  addEventListener("wheel", passWheel, { capture: true, passive: true });
  return () => {
    delete root.dataset.embed;
    removeEventListener("wheel", passWheel, true);
  };
}
