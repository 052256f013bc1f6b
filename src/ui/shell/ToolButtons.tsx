import { Download, ExternalLink, Keyboard, Presentation, Share2 } from "lucide-react";
import { openDialog, useScreen } from "../../store/screen.ts";
import { useStore } from "../../store/store.ts";
import { Button } from "../kit/controls/Button.tsx";
import { ThemeMenu } from "./ThemeMenu.tsx";
import { addressOf } from "../../store/address.ts";
import { togglePresenting } from "./presenter.ts";
import styles from "./ToolButtons.module.css";

function WayOut() {
  const address = useStore(addressOf);
  return (
    <a className={styles.wayOut} href={address} target="_blank" rel="noreferrer">
      Open in its own tab <ExternalLink aria-hidden />
    </a>
  );
}

/** The right end of the top bar. */
export function ToolButtons() {
  const presenting = useScreen((state) => state.presenting);
  const embed = useStore((state) => state.embed);
  if (embed) return <WayOut />;
  return (
    <>
      <Button icon={Share2} label="Share" variant="quiet" onClick={() => openDialog("share")}>
        <span>Share</span>
      </Button>
      <Button icon={Download} label="Export" variant="quiet" onClick={() => openDialog("export")}>
        <span>Export</span>
      </Button>
      <span className={styles.notOnPhones}>
        <Button
          icon={Presentation}
          label="Presenter mode"
          variant="quiet"
          aria-pressed={presenting}
          onClick={togglePresenting}
        >
          <span>Present</span>
        </Button>
        <Button
          icon={Keyboard}
          label="Keyboard shortcuts"
          variant="quiet"
          onClick={() => openDialog("shortcuts")}
        />
      </span>
      <ThemeMenu />
    </>
  );
}
