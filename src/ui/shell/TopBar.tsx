import type { ComponentType } from "react";
import { setView, useStore } from "../../store/store.ts";
import { VIEW_NAMES, VIEW_RULES } from "../../store/viewRules.ts";
import { Select } from "../kit/controls/Choice.tsx";
import { FileMenu } from "../parts/mesh/FileMenu.tsx";
import { ReferenceButton } from "./reference/ReferenceButton.tsx";
import { ToolButtons } from "./ToolButtons.tsx";
import styles from "./shell.module.css";

/** The buttons at the right end. */
const TOOLS: ComponentType[] = [ReferenceButton, FileMenu, ToolButtons];

export function TopBar() {
  const current = useStore((state) => state.view);
  return (
    <header className={styles.topBar}>
      <div className={styles.brand}>
        <h1>
          <svg viewBox="5 5 22 22" aria-hidden>
            <path d="M7 7h18v18H7zM7 25 25 7" />
            <path d="m7 25 18-5v5z" />
          </svg>
          <span>Anisolab</span>
        </h1>
        <p>Stokes flow on thin cells</p>
      </div>
      <nav aria-label="Views">
        {VIEW_NAMES.map((view) => (
          <button
            key={view}
            type="button"
            aria-current={view === current ? "page" : undefined}
            onClick={() => view !== current && setView(view)}
          >
            {VIEW_RULES[view].label}
          </button>
        ))}
        <Select
          label="View"
          variant="title"
          options={VIEW_NAMES.map((value) => ({ value, label: VIEW_RULES[value].label }))}
          value={current}
          onChange={setView}
        />
      </nav>
      <div className={styles.tools}>
        {TOOLS.map((Tool, i) => (
          <Tool key={i} />
        ))}
      </div>
    </header>
  );
}
