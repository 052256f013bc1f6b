import { Info, TriangleAlert, X } from "lucide-react";
import { dismiss, useNotices } from "../../store/notices.ts";
import { Button } from "../kit/controls/Button.tsx";
import styles from "./shell.module.css";

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <section className={styles.notices} aria-label="Messages" aria-live="polite">
      {notices.map(({ id, kind, message, details }) => (
        <div
          key={id}
          className={styles.notice}
          data-kind={kind}
          role={kind === "warning" ? "alert" : "status"}
        >
          {kind === "warning" ? <TriangleAlert aria-hidden /> : <Info aria-hidden />}
          <div>
            <strong>{message}</strong>
            {details.map((detail, i) => (
              <p key={i}>{detail}</p>
            ))}
          </div>
          <Button icon={X} label="Dismiss" variant="quiet" onClick={() => dismiss(id)} />
        </div>
      ))}
    </section>
  );
}
