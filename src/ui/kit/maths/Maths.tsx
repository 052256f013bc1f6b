import "katex/dist/katex.min.css";
import katex, { type KatexOptions } from "katex";
import { useLayoutEffect, useRef } from "react";
import styles from "./maths.module.css";

/** Formulas may come from a stranger's lesson, so they get no links, images or HTML, and a bounded size. */
const OPTIONS: KatexOptions = { trust: false, strict: "ignore", maxSize: 10, maxExpand: 200 };

/** Typeset TeX. What cannot be typeset stays text, with the reason as its tooltip. */
export function Maths({ tex, block = false }: { tex: string; block?: boolean }) {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!ref.current) return;
    try {
      katex.render(tex, ref.current, { ...OPTIONS, displayMode: block });
    } catch (error) {
      const title = error instanceof Error ? error.message : "";
      ref.current.replaceChildren(Object.assign(document.createElement("code"), { textContent: tex, title }));
    }
  }, [tex, block]);
  // A block may scroll, which the keyboard must be able to do too.
  return <span ref={ref} className={styles.maths} data-block={block} tabIndex={block ? 0 : undefined} />;
}
