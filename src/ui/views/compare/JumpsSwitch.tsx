import { settingsInUse } from "../../../scenes/resolve.ts";
import { settingsOnShow } from "../../../store/panes.ts";
import { presentedSettings, useScreen } from "../../../store/screen.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Switch } from "../../kit/controls/Choice.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { Remark } from "../../kit/workbench/Lead.tsx";
import styles from "./compare.module.css";

const JUMP_SENTENCES = {
  patch:
    "Off, which reproduces the paper's table: no jump terms between patches. Switch on, and S_cip converges on thin layers too.",
  all: "On, as the formulas are printed: jump terms between patches too. Switch off, and S_cip oscillates on thin layers.",
};

export function JumpsSwitch() {
  const jumps = useStore((state) => state.settings.jumps);
  const hasPatches = useStore((state) =>
    settingsOnShow(state).some((settings) => settingsInUse(settings).includes("jumps")),
  );
  const isWanted = useScreen((screen) => presentedSettings(screen)?.includes("jumps") ?? true);
  if (!hasPatches || !isWanted) return null;
  return (
    <div className={styles.jumps}>
      <Switch on={jumps === "all"} onChange={(on) => setSettings({ jumps: on ? "all" : "patch" })}>
        Jumps between patches
      </Switch>
      <div data-secondary>
        <Remark>
          <Subscripts>{JUMP_SENTENCES[jumps]}</Subscripts>
        </Remark>
      </div>
    </div>
  );
}
