import { type ReactNode, useLayoutEffect } from "react";
import { InstrumentBar, LineCutDock } from "../../../parts/instruments/InstrumentBar.tsx";
import { Lead } from "../../../kit/workbench/Lead.tsx";
import { useStage } from "../../../pane/stageContext.ts";
import { useSolving } from "../../../parts/solve/useSolve.ts";
import styles from "./film.module.css";
import { filmCases } from "./filmCases.ts";
import { keepPlaying, usePlayback } from "./playback.ts";
import { Transport } from "./Transport.tsx";

function RunNotices() {
  const text = usePlayback(({ film }) => film?.notices.map(({ message }) => message).join(" "));
  return (
    <p role="status" className={styles.notices}>
      {text}
    </p>
  );
}

interface FilmStageProps {
  lead: ReactNode;
  /** The panes. */
  children: ReactNode;
  plots: ReactNode;
  /** Under the player's controls. */
  notices?: ReactNode;
}

/** The stage of every film, which is computed and played while this is on show. */
export function FilmStage({ lead, children, plots, notices }: FilmStageProps) {
  useSolving(filmCases);
  const { stage } = useStage();
  useLayoutEffect(() => keepPlaying(stage), [stage]);
  return (
    <>
      <InstrumentBar>
        <Lead>{lead}</Lead>
      </InstrumentBar>
      {children}
      <div className={styles.deck}>
        <RunNotices />
        <Transport />
        {notices}
      </div>
      <LineCutDock />
      {plots}
    </>
  );
}
