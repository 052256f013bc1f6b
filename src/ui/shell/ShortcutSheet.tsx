import { closeDialog, useScreen } from "../../store/screen.ts";
import { Switch } from "../kit/controls/Choice.tsx";
import { Dialog } from "../kit/controls/Dialog.tsx";
import styles from "./dialogs.module.css";
import { SHORTCUTS } from "./shortcuts.ts";

const ARROWS = ["←", "→", "↑", "↓"];

const GROUPS: Record<string, { keys: string[]; does: string }[]> = {
  Everywhere: SHORTCUTS,
  "On a picture": [
    { keys: ARROWS, does: "Pan, or turn a surface (Shift pans it)" },
    { keys: ["+", "−"], does: "Zoom" },
    { keys: ["0"], does: "Show the whole domain" },
  ],
  "On a slider or handle": [
    { keys: ARROWS, does: "Move by one step" },
    { keys: ["Shift", "→"], does: "Finer on x₀, further on a handle" },
  ],
  "In a lesson": [
    { keys: ["Page Down", "→", "Space"], does: "Answer, then next" },
    { keys: ["Page Up", "←"], does: "Back" },
  ],
};

export default function ShortcutSheet() {
  const on = useScreen((state) => state.shortcuts);
  return (
    <Dialog title="Keyboard shortcuts" onClose={closeDialog}>
      <div className={styles.sheet}>
        {Object.entries(GROUPS).map(([title, rows]) => (
          <section key={title}>
            <h3 className="small-heading">{title}</h3>
            <dl>
              {rows.map(({ keys, does }) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <Switch on={on} onChange={(shortcuts) => useScreen.setState({ shortcuts })}>
        Use the keys under “Everywhere”. Tab reaches every control either way.
      </Switch>
    </Dialog>
  );
}
