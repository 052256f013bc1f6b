import { Check, Equal, type LucideIcon, Minus, X, Zap } from "lucide-react";
import type { Verdict } from "../../../../studies/trials/scoreboard.ts";
import styles from "./scoreboard.module.css";

const ICONS: Record<Verdict, LucideIcon> = {
  holds: Check,
  rough: Zap,
  wrong: X,
  reference: Equal,
  unjudged: Minus,
  "no result": Minus,
};

/** Each verdict has a shape of its own, so that colour is never the only sign. */
export function VerdictMark({ verdict }: { verdict: Verdict }) {
  const Icon = ICONS[verdict];
  return (
    <span className={styles.mark} data-verdict={verdict}>
      <Icon aria-hidden strokeWidth={3} />
    </span>
  );
}
