import { ChartSpline, Crosshair, Grid2x2, type LucideIcon } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { setParams, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { late } from "../../kit/late.ts";
import styles from "./instruments.module.css";
import { firstProbe, lineAcross } from "./placement.ts";
import { removeProbe, usePointing } from "./pointing.ts";

const LineCutPlots = late(() => import("./lineCut/LineCutPlots.tsx"));

interface ToolProps {
  icon: LucideIcon;
  name: string;
  hint: string;
  on?: boolean;
  onClick(): void;
}

function Tool({ icon, name, hint, on, onClick }: ToolProps) {
  return (
    <Button {...{ icon, onClick }} title={hint} aria-label={name} aria-pressed={on}>
      <span>{name}</span>
    </Button>
  );
}

function putProbeDown(): void {
  usePointing.setState({ wantsFocus: true });
  setParams({ probe: firstProbe(useStore.getState()) });
}

/** The buttons of the instruments, beside a view's lead. */
export function InstrumentBar({ children }: { children: ReactNode }) {
  const hasProbe = useStore((state) => state.probe !== undefined);
  const hasLine = useStore((state) => state.lineCut !== undefined);
  const hasLab = useStore((state) => state.view === "explore");
  return (
    <div className={styles.bar}>
      {children}
      <div role="group" aria-label="Instruments" className={styles.tools}>
        <Tool
          icon={Crosshair}
          name="Probe"
          hint="Read the values and the cell at a point. You can also point at a picture, or tap it."
          on={hasProbe}
          onClick={hasProbe ? removeProbe : putProbeDown}
        />
        <Tool
          icon={ChartSpline}
          name="Line cut"
          hint="Plot every pane along a line"
          on={hasLine}
          onClick={() => setParams({ lineCut: hasLine ? undefined : lineAcross(useStore.getState()) })}
        />
        {hasLab && (
          <Tool
            icon={Grid2x2}
            name="Patch lab"
            hint="Cut one large patch yourself"
            onClick={() => setParams({ patchLab: [2.3, 0.92] })}
          />
        )}
      </div>
    </div>
  );
}

/** The line cut's plots, under a view's panes. */
export function LineCutDock() {
  const line = useStore((state) => state.lineCut);
  return <Suspense fallback={<div aria-busy hidden />}>{line && <LineCutPlots line={line} />}</Suspense>;
}
