import { ChevronDown, ChevronUp } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import styles from "./Workbench.module.css";

interface WorkbenchProps {
  /** The controls that are always in sight. */
  main: ReactNode;
  /** The rest of the side panel. It scrolls, and on a phone it is behind the sheet's handle. */
  panel?: ReactNode;
  /** What the handle says. */
  panelName?: string;
  /** A strip under the stage. */
  readouts?: ReactNode;
  /** The stage: a column. */
  children: ReactNode;
}

/** The layout of a view: a stage and one side panel, which is a bottom sheet on a phone. */
export function Workbench({
  main,
  panel,
  panelName = "Scene and display",
  readouts,
  children,
}: WorkbenchProps) {
  const [open, setOpen] = useState(false);
  const panelId = useId();
  return (
    <div className={styles.workbench}>
      <aside className={styles.side} aria-label="Settings" data-open={open}>
        <div className={styles.main}>{main}</div>
        {panel && (
          <>
            <button
              type="button"
              className={styles.handle}
              aria-expanded={open}
              aria-controls={panelId}
              onClick={() => setOpen(!open)}
            >
              {open ? <ChevronDown aria-hidden /> : <ChevronUp aria-hidden />}
              {panelName}
            </button>
            <div id={panelId} className={styles.panel}>
              {panel}
            </div>
          </>
        )}
      </aside>
      <main className={styles.work}>
        <div className={styles.stage}>{children}</div>
        {readouts && <div className={styles.readouts}>{readouts}</div>}
      </main>
    </div>
  );
}

/** Equal cells for one to four panes. `stacked` suits domains that are much wider than high. */
export function PaneGrid({ stacked = false, children }: { stacked?: boolean; children: ReactNode }) {
  return (
    <div className={styles.panes} data-stacked={stacked}>
      {children}
    </div>
  );
}

/** A titled part of the side panel. With `folded` it can be opened and closed. */
export function Section({
  title,
  folded,
  children,
}: {
  title: string;
  folded?: boolean;
  children: ReactNode;
}) {
  const content = <div className={styles.controls}>{children}</div>;
  return folded === undefined ? (
    <section className={styles.section}>
      <h2 className="small-heading">{title}</h2>
      {content}
    </section>
  ) : (
    <details className={styles.section} open={!folded}>
      <summary className="small-heading">
        {title}
        <ChevronDown aria-hidden />
      </summary>
      {content}
    </details>
  );
}
