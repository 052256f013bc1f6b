import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { Button } from "../../kit/controls/Button.tsx";
import styles from "../dialogs.module.css";

/** Plain http on a local network has no clipboard API, but can still copy a selection. */
async function copyFrom(box: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(box.value);
    return true;
  } catch {
    box.focus();
    box.select();
    return document.execCommand("copy");
  }
}

export function CopyBox({ label, text }: { label: string; text: string }) {
  const box = useRef<HTMLInputElement>(null);
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  const copied = last?.text === text ? last.copied : undefined;
  const copy = async () => box.current && setLast({ text, copied: await copyFrom(box.current) });
  return (
    <div className={styles.copyBox}>
      <label>
        {label}
        <input ref={box} readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <Button icon={copied ? Check : Copy} label={`Copy the ${label.toLowerCase()}`} onClick={copy}>
        <span>Copy</span>
      </Button>
      <p role="status" className={copied === false ? undefined : "visually-hidden"}>
        {copied && "Copied."}
        {copied === false &&
          "The browser does not allow copying here. The text is selected: copy it by hand."}
      </p>
    </div>
  );
}
