import { X } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { Button } from "./Button.tsx";
import styles from "./overlays.module.css";

/** A modal dialog, open for as long as it is mounted. Escape, the cross and a click outside call `onClose`. */
export function Dialog({
  title,
  wide,
  onClose,
  children,
}: {
  title: string;
  /** With room for a picture. */
  wide?: true;
  onClose(): void;
  children: ReactNode;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  // Closing the element itself returns the focus to where it was.
  const close = () => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      data-wide={wide}
      aria-labelledby={titleId}
      onClose={onClose}
      onPointerDown={(event) => event.target === event.currentTarget && close()}
    >
      <div className={styles.dialogTitle}>
        <h2 id={titleId}>{title}</h2>
        <Button icon={X} label="Close" variant="quiet" onClick={close} />
      </div>
      <div className={styles.dialogBody}>{children}</div>
    </dialog>
  );
}
