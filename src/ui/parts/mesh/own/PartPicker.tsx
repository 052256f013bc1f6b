import { X } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { partsOf } from "../../../../solver/mesh/parts.ts";
import { straightSide } from "../../../../solver/mesh/sideChains.ts";
import { useStore } from "../../../../store/store.ts";
import { Button } from "../../../kit/controls/Button.tsx";
import { Floating } from "../../../pane/Floating.tsx";
import { FrameDrawing, pathOf } from "../../../pane/FrameDrawing.tsx";
import { usePaneView } from "../../../pane/paneView.ts";
import { ConditionEditor } from "./ConditionEditor.tsx";
import styles from "./own.module.css";
import { useOwnChoice } from "./ownChoice.ts";
import { boundaryOf } from "./ownEditing.ts";

const close = () => useOwnChoice.setState({ clicked: undefined });

function PartCard({ name }: { name: string }) {
  const state = useStore(useShallow(({ settings, imported }) => ({ settings, imported })));
  const { parts, texts } = useMemo(() => boundaryOf(state), [state]);
  const part = parts.findIndex((one) => one.name === name);
  return (
    part >= 0 && (
      <div
        role="dialog"
        aria-label={`Boundary part ${name}`}
        className={styles.card}
        onKeyDown={({ key }) => key === "Escape" && close()}
      >
        <header>
          <strong>{name}</strong>
          <Button icon={X} label="Close" variant="quiet" onClick={close} />
        </header>
        <ConditionEditor
          key={name}
          open
          name={name}
          texts={[texts[part]]}
          hasExact={state.settings.exact !== ""}
        />
      </div>
    )
  );
}

/** In a pane: marks the part that is in hand, and opens its condition where it was clicked. */
export default function PartPicker({ pane }: { pane: string }) {
  const { picture, toScreen } = usePaneView();
  const { clicked, pointedAt } = useOwnChoice();
  const [anchor, setAnchor] = useState<Element | null>(null);
  useEffect(() => close, []);
  const { mesh } = picture.result.solution.space;
  const marked = pointedAt ?? clicked?.name;
  if (marked === undefined) return null;
  const path = partsOf(mesh)
    .filter(({ name, groups }) => name === marked || groups.includes(marked))
    .flatMap(({ sides }) => Array.from(sides, (side) => straightSide(mesh, side)))
    .map(({ from, to }) => pathOf([toScreen(from), toScreen(to)]));
  const [left, top] = clicked ? toScreen(clicked.point) : [];
  return (
    <>
      <FrameDrawing>
        <path className={styles.marked} d={path.join("")} />
      </FrameDrawing>
      {clicked?.pane === pane && <span ref={setAnchor} className={styles.anchor} style={{ left, top }} />}
      {clicked?.pane === pane && anchor && (
        <Floating anchor={anchor}>
          <PartCard name={clicked.name} />
        </Floating>
      )}
    </>
  );
}
