import { useEffect, useMemo, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { formatCount, formatTyped, toKeyboard } from "../../../../notation/numbers.ts";
import { needsMesh } from "../../../../scenes/scenes.ts";
import { parseSetting } from "../../../../settings/schema.ts";
import { partsByName } from "../../../../solver/mesh/imported/boundaryRoles.ts";
import { setParams, setSettings, setView, useStore } from "../../../../store/store.ts";
import { Labelled } from "../../../kit/controls/Choice.tsx";
import { TextBox } from "../../../kit/controls/TextBox.tsx";
import { Remark, TextButton } from "../../../kit/workbench/Lead.tsx";
import { Section } from "../../../kit/workbench/Workbench.tsx";
import { ConditionEditor } from "./ConditionEditor.tsx";
import styles from "./own.module.css";
import { boundaryOf, setExact, setForce } from "./ownEditing.ts";
import { leaveOwnProblem, useOwnChoice } from "./ownChoice.ts";

const MOST_ROWS = 40;

function PartList() {
  const state = useStore(useShallow(({ settings, imported }) => ({ settings, imported })));
  const { parts, texts } = useMemo(() => boundaryOf(state), [state]);
  // The parts of a group get rows of their own once they differ.
  const rows = [...partsByName(parts)].filter(
    ([name, [part]], _, all) =>
      parts[part].name !== name ||
      parts[part].groups.every(
        (group) =>
          group === name ||
          all.find(([other]) => other === group)?.[1].some((one) => texts[one] !== texts[part]),
      ),
  );
  const point = (pointedAt?: string) => () => useOwnChoice.setState({ pointedAt });
  return (
    <>
      <ul className={styles.parts} aria-label="Boundary parts" onPointerLeave={point()} onBlur={point()}>
        {rows.slice(0, MOST_ROWS).map(([name, members]) => (
          <li
            key={name}
            data-role={texts[members[0]]?.split(" ")[0] ?? "velocity"}
            onPointerEnter={point(name)}
            onFocus={point(name)}
          >
            <span title={name}>{name}</span>
            <ConditionEditor
              name={name}
              texts={members.map((part) => texts[part])}
              hasExact={state.settings.exact !== ""}
            />
          </li>
        ))}
      </ul>
      {rows.length > MOST_ROWS && (
        <Remark>The other {formatCount(rows.length - MOST_ROWS)} parts can be clicked.</Remark>
      )}
    </>
  );
}

function FluidBox({ name, title }: { name: "viscosity" | "density"; title: string }) {
  const value = useStore((state) => state.settings[name]);
  return (
    <Labelled title={title}>
      <TextBox
        label={title}
        text={formatTyped(value)}
        onCommit={(typed) => setSettings({ [name]: parseSetting(name, toKeyboard(typed)) })}
      />
    </Labelled>
  );
}

function showConvergence(): void {
  setView("studies", useStore.getState().settings.scene);
  setParams({ study: "convergence" });
}

/** The conditions, the fluid, the force and the exact solution. */
export default function OwnSection() {
  const [force, exact, isImported] = useStore(
    useShallow(({ settings }) => [settings.force, settings.exact, needsMesh(settings)] as const),
  );
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (useOwnChoice.getState().isNew) box.current?.querySelector("select")?.focus();
    useOwnChoice.setState({ isNew: false });
  }, []);
  return (
    <Section title="Your own problem">
      <div ref={box} className={styles.own}>
        <Remark>Click a side in a flat picture, or choose here. Formulas may hold x, y and t.</Remark>
        <PartList />
        <div className={styles.fluid}>
          <FluidBox name="viscosity" title="Viscosity μ" />
          <FluidBox name="density" title="Density ρ (0: Stokes)" />
        </div>
        {exact === "" && (
          <Labelled title="Force per volume: f_x, f_y">
            <TextBox label="Force per volume" text={force} onCommit={setForce} />
          </Labelled>
        )}
        <Labelled
          title="Exact solution, if known: v_x, v_y, p"
          note={exact && "The force and the boundary values follow from it."}
        >
          <TextBox label="Exact solution" text={exact} onCommit={setExact} />
        </Labelled>
        {exact !== "" && (
          <Remark>
            <TextButton onClick={showConvergence}>Show the convergence</TextButton>
          </Remark>
        )}
        {!isImported && (
          <Remark>
            <TextButton onClick={leaveOwnProblem}>Back to the scene’s problem</TextButton>
          </Remark>
        )}
      </div>
    </Section>
  );
}
