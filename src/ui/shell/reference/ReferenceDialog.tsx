import { useState } from "react";
import { SCENES } from "../../../scenes/scenes.ts";
import type { Settings } from "../../../settings/schema.ts";
import { type AppState, useStore } from "../../../store/store.ts";
import { casesOf } from "../../views/compare/cases.ts";
import { Segmented } from "../../kit/controls/Choice.tsx";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { GLOSSARY } from "./glossary.ts";
import { Maths } from "../../kit/maths/Maths.tsx";
import { discretisationPassages, stabilisationPassage } from "./method.ts";
import { problemPassages } from "./problems.ts";
import { Line, Prose } from "../../kit/maths/Prose.tsx";
import styles from "./reference.module.css";

/** The settings of each solve on show. Compare has several, with γ as it applies it. */
const solvedSettings = (state: AppState): Settings[] =>
  state.view === "compare" ? Object.values(casesOf(state)).map(({ settings }) => settings) : [state.settings];

function Equations() {
  const state = useStore();
  const { settings } = state;
  const passages = [
    ...problemPassages(settings),
    ...discretisationPassages(solvedSettings(state)),
    ...solvedSettings(state).map(stabilisationPassage),
  ];
  return passages.map(({ title, formulas, text = "" }, index) => (
    <section key={index} className={styles.passage}>
      <h3>
        <Line text={title} />
      </h3>
      {formulas.map((formula) => (
        <Maths key={formula} tex={formula} block />
      ))}
      <Prose text={text} />
    </section>
  ));
}

function Glossary() {
  return (
    <dl className={styles.glossary}>
      {GLOSSARY.map(([term, meaning]) => (
        <div key={term}>
          <dt>
            <Line text={term} />
          </dt>
          <dd>
            <Line text={meaning} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

export default function ReferenceDialog({ onClose }: { onClose(): void }) {
  const scene = useStore((state) => state.settings.scene);
  const [showsGlossary, setShowsGlossary] = useState(false);
  const options = [
    { value: false, label: SCENES[scene].title },
    { value: true, label: "Glossary" },
  ];
  return (
    <Dialog title="Equations and glossary" onClose={onClose}>
      <Segmented label="Page" options={options} value={showsGlossary} onChange={setShowsGlossary} />
      <div className={styles.page} role="region" aria-label={options[+showsGlossary].label} tabIndex={0}>
        {showsGlossary ? <Glossary /> : <Equations />}
      </div>
    </Dialog>
  );
}
