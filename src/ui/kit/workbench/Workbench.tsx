import { ChevronDown, ChevronUp } from "lucide-react";
import { createContext, type ReactNode, useId, useState } from "react";
import { useScreen } from "../../../store/screen.ts";
import { usePhone } from "../useMedia.ts";
import styles from "./Workbench.module.css";

interface WorkbenchProps {
  /** The controls that are always in sight. */
  main: ReactNode;
  /** The rest of the side panel. It scrolls, and on a phone or a projector it is behind a handle. */
  panel?: ReactNode;
  /** What the handle says. */
  panelName?: string;
  /** A strip under the stage. */
  readouts?: ReactNode;
  /** For a stage of text, tables or drawings: it has margins, and keeps its side panel on a projector. */
  page?: boolean;
  /** The stage: a column. */
  children: ReactNode;
}

/** On a phone, the place beside the controls for a card that would cover a picture. */
export const CardSlot = createContext<HTMLElement | null>(null);

/** The layout of a view: a stage and one side panel, which is a bottom sheet on a phone and a strip on a projector. */
export function Workbench({
  main,
  page = false,
  panel,
  panelName = "Scene and display",
  readouts,
  children,
}: WorkbenchProps) {
  const [open, setOpen] = useState(false);
  const panelId = useId();
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const phone = usePhone();
  const presenting = useScreen((screen) => screen.presenting);
  const layout = phone ?? (presenting && !page ? "projector" : "desk");
  return (
    <div
      className={styles.workbench}
      data-layout={layout}
      data-compact={layout !== "desk"}
      data-page={page}
      data-open={open}
    >
      <aside className={styles.side} aria-label="Settings">
        <div className={styles.main}>{main}</div>
        {phone && <div ref={setSlot} className={styles.slot} />}
        {phone === "sideways" && readouts}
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
              {layout === "projector" ? "More" : panelName}
            </button>
            <div id={panelId} className={styles.panel}>
              {panel}
            </div>
          </>
        )}
      </aside>
      <main className={styles.work}>
        <div className={styles.stage}>
          <CardSlot value={slot}>{children}</CardSlot>
        </div>
        {readouts && phone !== "sideways" && <div className={styles.readouts}>{readouts}</div>}
      </main>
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
