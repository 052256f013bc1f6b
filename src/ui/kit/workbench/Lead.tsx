import type { ReactNode } from "react";
import { SCENES } from "../../../scenes/scenes.ts";
import { useStore } from "../../../store/store.ts";
import styles from "./Lead.module.css";

/** The line above the panes: which scene this is, then what to do with it. */
export function Lead({ children }: { children?: ReactNode }) {
  const { title, summary } = useStore((state) => SCENES[state.settings.scene]);
  const isOwn = useStore((state) => state.settings.problem === "own");
  return (
    <div className={styles.lead}>
      <h2>{title}</h2> <span>{isOwn ? "Your own problem on this mesh." : summary}</span> {children}
    </div>
  );
}

/** An action inside a sentence. */
export function TextButton({ onClick, children }: { onClick(): void; children: ReactNode }) {
  return (
    <button type="button" className={styles.textButton} onClick={onClick}>
      {children}
    </button>
  );
}

/** A quiet remark, in the panel or on the stage. */
export function Remark({ children }: { children: ReactNode }) {
  return <p className={styles.remark}>{children}</p>;
}
