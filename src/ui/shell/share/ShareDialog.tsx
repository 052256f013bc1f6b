import { Info, TriangleAlert } from "lucide-react";
import { useMemo } from "react";
import { encode } from "uqr";
import { closeDialog } from "../../../store/screen.ts";
import { useStore } from "../../../store/store.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { addressOf } from "../../../store/address.ts";
import { CopyBox } from "./CopyBox.tsx";
import styles from "../dialogs.module.css";
import { frameCode, LONGEST_QR, shareAdvice } from "./shareAdvice.ts";

/** Black on white in both themes, with the margin of four modules that scanners need. */
function QrCode({ text }: { text: string }) {
  const { size, data } = useMemo(() => encode(text, { ecc: "L", boostEcc: true, border: 4 }), [text]);
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg className={styles.code} viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
      <path d={modules.join("")} />
    </svg>
  );
}

export default function ShareDialog() {
  const state = useStore();
  const address = addressOf(state);
  return (
    <Dialog title="Share" onClose={closeDialog}>
      <div className={styles.share}>
        {address.length <= LONGEST_QR && <QrCode text={address} />}
        <div>
          <p>The link opens what is on show now, with all controls live.</p>
          {shareAdvice(address, state.settings.scene === "mesh").map(({ kind, text }) => (
            <p key={text} className={styles.advice} data-kind={kind}>
              {kind === "warning" ? <TriangleAlert aria-hidden /> : <Info aria-hidden />}
              <span>{text.split("`").map((part, i) => (i % 2 ? <code key={i}>{part}</code> : part))}</span>
            </p>
          ))}
          <CopyBox label="Link" text={address} />
          <CopyBox label="Code for a course page" text={frameCode(addressOf(state, true))} />
        </div>
      </div>
    </Dialog>
  );
}
