import { Children, createContext, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Segmented } from "../controls/Choice.tsx";
import { usePhone } from "../useMedia.ts";
import styles from "./PaneGrid.module.css";

/** About what a pane spends on its header, axes and caption, in rem. */
const CHROME = { across: 3, down: 8 };
/** On a phone, panes that would be narrower than this many rem take turns. */
const NARROWEST = 13.5;

/** Where panes take turns, whether this one is on show. It must then speak for the others too. */
export const HasTurn = createContext<boolean | undefined>(undefined);

/** The size of an element in rem. */
function useBox() {
  const ref = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState({ width: Infinity, height: Infinity });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => {
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      setBox({ width: element.clientWidth / rem, height: element.clientHeight / rem });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, box] as const;
}

/** The number of columns that leaves the pictures largest. */
function columnsFor(count: number, aspect: number, box: { width: number; height: number }): number {
  const size = (columns: number) =>
    Math.min(
      (box.width / columns - CHROME.across) / aspect,
      box.height / Math.ceil(count / columns) - CHROME.down,
    );
  let best = count;
  for (let columns = 1; columns < count; columns++) if (size(columns) > size(best)) best = columns;
  return best;
}

interface PaneGridProps {
  /** The pictures' width over their height. */
  aspect?: number;
  /** One for each pane, for the tabs where they take turns. */
  names?: readonly string[];
  /** Lays two panes over each other. */
  wiped?: boolean;
  children: ReactNode;
}

/** Equal cells for one to four panes. A phone shows one at a time, at first the last. */
export function PaneGrid({ aspect = 1, names = [], wiped = false, children }: PaneGridProps) {
  const panes = Children.toArray(children);
  const count = panes.length;
  const [ref, box] = useBox();
  const phone = usePhone();
  const [chosen, setChosen] = useState(Infinity);
  const shown = Math.min(chosen, count - 1);
  const isCramped = box.width / count < NARROWEST || (phone === "upright" && box.width < 35);
  const takingTurns = count > 1 && !wiped && phone !== undefined && isCramped;
  const columns = takingTurns || wiped ? 1 : columnsFor(count, aspect, box);
  return (
    <div ref={ref} className={styles.panes}>
      {takingTurns && (
        <div className={styles.tabs}>
          <Segmented
            label="Pane on show"
            options={names.map((label, value) => ({ label, value }))}
            value={shown}
            onChange={setChosen}
          />
        </div>
      )}
      <div
        className={styles.grid}
        style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
        data-piled={takingTurns || wiped}
      >
        {panes.map((pane, index) => (
          <div key={index} className={styles.cell} inert={takingTurns && index !== shown}>
            <HasTurn value={takingTurns ? index === shown : undefined}>{pane}</HasTurn>
          </div>
        ))}
      </div>
    </div>
  );
}
