import { Info, TriangleAlert } from "lucide-react";
import { useMemo, useState } from "react";
import { encode } from "uqr";
import { needsMesh } from "../../../scenes/scenes.ts";
import { closeDialog } from "../../../store/screen.ts";
import { useStore } from "../../../store/store.ts";
import { Select } from "../../kit/controls/Choice.tsx";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { addressOf } from "../../../store/address.ts";
import { CopyBox } from "./CopyBox.tsx";
import styles from "../dialogs.module.css";
import { frameCode, LONGEST_QR, shareAdvice } from "./shareAdvice.ts";
import { useNetworks } from "./useNetworks.ts";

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
  const networks = useNetworks();
  const [chosen, choose] = useState(location.hostname);
  const host = (networks.find(({ address }) => address === chosen) ?? networks.at(0))?.address;
  const onHost = (link: string) => (host ? Object.assign(new URL(link), { hostname: host }).href : link);
  const address = onHost(addressOf(state));
  return (
    <Dialog title="Share" onClose={closeDialog}>
      <div className={styles.share}>
        {address.length <= LONGEST_QR && <QrCode text={address} />}
        <div>
          <p>The link opens what is on show now, with all controls live.</p>
          {shareAdvice(address, needsMesh(state.settings)).map(({ kind, text }) => (
            <p key={text} className={styles.advice} data-kind={kind}>
              {kind === "warning" ? <TriangleAlert aria-hidden /> : <Info aria-hidden />}
              <span>{text.split("`").map((part, i) => (i % 2 ? <code key={i}>{part}</code> : part))}</span>
            </p>
          ))}
          {host && networks.length > 1 && (
            <Select
              label="Network"
              options={networks.map(({ address, label }) => ({
                value: address,
                label: `${address} (${label})`,
              }))}
              value={host}
              onChange={choose}
            />
          )}
          <CopyBox label="Link" text={address} />
          <CopyBox label="Code for a course page" text={frameCode(onHost(addressOf(state, true)))} />
        </div>
      </div>
    </Dialog>
  );
}
