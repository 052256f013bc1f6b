import { useEffect, useState } from "react";
import { type Figure, type Quantities, quantitiesOf, type Solve } from "../../../lessons/figures.ts";
import { formatCount, formatNumber } from "../../../notation/numbers.ts";
import { pool } from "../../../worker/pool.ts";
import { caseKey } from "../../../worker/resultCache.ts";
import { Notation } from "../../kit/plot/Notation.tsx";
import styles from "./card.module.css";

const solved = new Map<string, Promise<Quantities>>();

/** Solves each case once, on a worker of its own. One that fails is tried again when it is next asked for. */
const solve: Solve = (wanted) => {
  const key = caseKey(wanted);
  const known = solved.get(key);
  if (known) return known;
  const quantities = pool.run("solve", wanted, { lane: "lesson" }).then(quantitiesOf);
  quantities.catch(() => solved.delete(key));
  solved.set(key, quantities);
  return quantities;
};

const format = (value: number, digits: number) =>
  value >= 1000 && value < 1e7 ? formatCount(value) : formatNumber(value, digits);

/** A number in a lesson's text, computed when it is first shown. */
export function LiveFigure({ figure }: { figure: Figure }) {
  const [text, setText] = useState<string>();
  useEffect(() => {
    figure.compute(solve).then(
      (value) => setText(Number.isFinite(value) ? format(value, figure.digits) : "(no result)"),
      () => setText("(no result)"),
    );
  }, [figure]);
  return (
    <b className={styles.figure} aria-busy={!text} title="Computed on this device">
      <Notation text={text ?? "…"} />
    </b>
  );
}
