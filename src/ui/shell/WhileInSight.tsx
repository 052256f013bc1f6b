import { Activity, type ReactNode, useEffect, useState } from "react";
import { useScreen } from "../../store/screen.ts";

const IS_FRAMED = window.parent !== window;

/**
 * In a frame on another page, the app runs only while the frame is in sight. Otherwise it keeps its state, but
 * solves nothing and holds no WebGL context, of which a browser has about 16 for the whole page.
 */
export function WhileInSight({ children }: { children: ReactNode }) {
  const [inSight, setInSight] = useState(!IS_FRAMED);
  // An export goes on while the reader scrolls away.
  const isExporting = useScreen(({ dialog }) => dialog === "export");
  useEffect(() => {
    if (!IS_FRAMED) return;
    const observer = new IntersectionObserver((entries) =>
      setInSight(entries[entries.length - 1].isIntersecting),
    );
    observer.observe(document.documentElement);
    return () => observer.disconnect();
  }, []);
  const runs = inSight || isExporting;
  return (
    <>
      <Activity mode={runs ? "visible" : "hidden"}>{children}</Activity>
      {/* The Tab key stops here, and so scrolls the frame into sight. */}
      {!runs && (
        <p tabIndex={0} style={{ display: "grid", placeItems: "center", height: "100vh", margin: 0 }}>
          Anisolab starts when it comes into view.
        </p>
      )}
    </>
  );
}
