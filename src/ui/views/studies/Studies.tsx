import { useEffect, useMemo, useRef } from "react";
import { notify } from "../../../store/notices.ts";
import { setParams, useStore } from "../../../store/store.ts";
import { STUDIES, STUDY_NAMES, type StudyName } from "../../../studies/studies.ts";
import { Select } from "../../kit/controls/Choice.tsx";
import { Notation } from "../../kit/plot/Notation.tsx";
import { Workbench } from "../../kit/workbench/Workbench.tsx";
import { Choices } from "./Choices.tsx";
import { readSelection } from "./selection.ts";
import styles from "./studies.module.css";
import { StudyBody } from "./StudyBody.tsx";

const show = (study: StudyName) => setParams({ study });

/** A list beside the study, and a menu under it on a phone. */
function StudyList({ current }: { current: StudyName }) {
  const part = (title: string, inPaper: boolean) => (
    <>
      <h2 className="small-heading">{title}</h2>
      {STUDY_NAMES.filter((name) => STUDIES[name].inPaper === inPaper).map((name) => (
        <button
          key={name}
          type="button"
          aria-current={name === current}
          onClick={() => name !== current && show(name)}
        >
          <Notation text={STUDIES[name].title} />
        </button>
      ))}
    </>
  );
  return (
    <>
      <nav className={styles.list} aria-label="Studies">
        {part("The paper, recomputed", true)}
        {part("Beyond the paper", false)}
        <p>
          S. Frei,{" "}
          <cite>
            An edge-based pressure stabilisation technique for finite elements on arbitrarily anisotropic
            meshes
          </cite>
          . Values marked “paper” are printed there. All others are computed while you watch.
        </p>
      </nav>
      <div className={styles.menu}>
        <Select
          label="Study"
          options={STUDY_NAMES.map((value) => ({ value, label: STUDIES[value].title }))}
          value={current}
          onChange={show}
        />
      </div>
    </>
  );
}

/** The paper's tables and figure, recomputed, and studies of the theorems that it only proves. */
export default function Studies() {
  const text = useStore((state) => state.study);
  const { name, chosen, problems } = useMemo(() => readSelection(text), [text]);
  // A choice beside the plot leaves the rest of the page as it is.
  const subject = [
    name,
    ...Object.keys(chosen).flatMap((key) => (STUDIES[name].choices[key].ofPlot ? [] : chosen[key])),
  ].join();
  const page = useRef<HTMLElement>(null);
  useEffect(() => {
    page.current?.parentElement?.scrollTo({ top: 0 });
  }, [name]);
  useEffect(() => {
    if (problems.length > 0) notify("warning", "Part of the link was left out.", problems);
  }, [problems]);
  return (
    <Workbench page main={<StudyList current={name} />}>
      <article ref={page} className={styles.page}>
        <header>
          <h2>
            <Notation text={STUDIES[name].title} />
          </h2>
          <p>
            <Notation text={STUDIES[name].summary} />
          </p>
        </header>
        <Choices {...{ name, chosen }} />
        <StudyBody key={subject} {...{ name, chosen }} />
      </article>
    </Workbench>
  );
}
