/** The controls in a pane's header: its method and its γ. */
import { useState } from "react";
import { formatTyped, toKeyboard } from "../../../notation/numbers.ts";
import { parseSetting } from "../../../settings/schema.ts";
import { CELL_SIZES } from "../../../solver/methods/method.ts";
import { METHOD_NAMES, METHODS } from "../../../solver/methods/methods.ts";
import { methodOf, type PaneKind, type PaneMethod, paneOf, paneSettings } from "../../../store/panes.ts";
import { type AppState, setParams, useStore } from "../../../store/store.ts";
import { Select } from "../../kit/controls/Choice.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { TextBox } from "../../kit/controls/TextBox.tsx";
import { menuName, startOwnMethodFrom } from "../../parts/panel/methodChoice.ts";
import { hasExact, nameOf } from "./cases.ts";
import styles from "./compare.module.css";
import { pinnedSettings } from "./pinning.ts";

const METHOD_OPTIONS = METHOD_NAMES.flatMap((stab) =>
  METHODS[stab].uses.includes("cellSize")
    ? CELL_SIZES.map((cellSize) => ({
        value: paneOf({ stab, cellSize }),
        label: `${menuName(stab)}, ${cellSize}`,
      }))
    : { value: stab, label: menuName(stab) },
);

function setPane(index: number, kind: PaneKind): void {
  setParams({ panes: useStore.getState().panes.with(index, kind) });
}

/** `name` stands for the pane's own, where its result has a better one. */
export function MethodMenu({ index, kind, name }: { index: number; kind: PaneKind; name?: string }) {
  const exactIsKnown = useStore(hasExact);
  const sharedSize = useStore((state) => state.settings.cellSize);
  const method = methodOf(kind);
  const value = method ? paneOf({ stab: method.stab, cellSize: method.cellSize ?? sharedSize }) : kind;
  const options: { value: PaneKind; label: string }[] = [
    ...METHOD_OPTIONS,
    ...(exactIsKnown || kind === "exact" ? [{ value: "exact" as const, label: "Exact solution" }] : []),
    { value: "difference", label: "Difference of the first two methods" },
  ];
  function choose(chosen: PaneKind) {
    if (chosen === "own" && method) startOwnMethodFrom(paneSettings(method, useStore.getState().settings));
    setPane(index, chosen);
  }
  return (
    <div className={styles.method} title={method && METHODS[method.stab].summary}>
      <span aria-hidden>
        <Subscripts>{name ?? nameOf(value)}</Subscripts>
      </span>
      <Select
        label={`Method of pane ${index + 1}`}
        variant="title"
        {...{ options, value }}
        onChange={choose}
      />
    </div>
  );
}

/** The γ with which a pane is solved. A click gives it one of its own, and an empty box takes that back. */
export function PaneGamma({
  index,
  method,
  isPinned,
}: {
  index: number;
  method: PaneMethod;
  isPinned: boolean;
}) {
  const [isTyping, setTyping] = useState(false);
  const solved = (state: AppState) => paneSettings(method, isPinned ? pinnedSettings(state) : state.settings);
  const gamma = formatTyped(useStore((state) => solved(state).gamma));
  const degree = useStore((state) => solved(state).degree);
  const { gammaFactor, uses } = METHODS[method.stab];
  if (!uses.includes("gamma"))
    return (
      <span className={styles.weight} title="The degrees of velocity and pressure. Taylor-Hood has no γ">
        degrees {degree + 1}, {degree}
      </span>
    );
  const multiple = `${gammaFactor === 1 ? "" : gammaFactor}γ = ${gamma}`;
  if (isPinned) return <span className={styles.weight}>{multiple}</span>;
  if (method.gamma === undefined && !isTyping) {
    const reason =
      gammaFactor === 1 ? "" : `With ${gammaFactor}γ it is about as strong as S on square cells. `;
    return (
      <button
        type="button"
        className={styles.weight}
        title={`${reason}Click to give this pane its own γ`}
        onClick={() => setTyping(true)}
      >
        {multiple}
      </button>
    );
  }
  function commit(text: string) {
    const own = text.trim() ? parseSetting("gamma", toKeyboard(text)) : undefined;
    setPane(index, paneOf({ ...method, gamma: own }));
    setTyping(false);
  }
  return (
    <span
      className={styles.ownGamma}
      title="This pane's own γ. Empty the box to follow the slider again"
      onBlur={({ target }) => target.getAttribute("value") === gamma && setTyping(false)}
    >
      own γ
      <TextBox label={`Own γ of pane ${index + 1}`} text={gamma} onCommit={commit} takesFocus={isTyping} />
    </span>
  );
}
