import type { ReactNode } from "react";
import { paragraphsOf, piecesOf } from "../../../lessons/markup.ts";
import { Maths } from "./Maths.tsx";
import styles from "./maths.module.css";

interface ProseProps {
  text: string;
  /** What stands for "{name}". Without it, braces are text. */
  figure?(name: string): ReactNode;
}

const PUNCTUATION = /^[.,:;?!)]+/;
/** Longer formulas may have to break. */
const LONGEST_UNBROKEN = 24;

/** Text with its formulas typeset. A line never begins with the punctuation after one. */
export function Line({ text, figure }: ProseProps) {
  const pieces = piecesOf(text, figure !== undefined);
  return pieces.map(({ kind, text }, index) => {
    if (kind === "figure") return figure?.(text);
    if (kind === "text") return pieces[index - 1]?.kind === "maths" ? text.replace(PUNCTUATION, "") : text;
    const next = pieces.at(index + 1);
    return (
      <span key={index} className={text.length > LONGEST_UNBROKEN ? undefined : styles.unbroken}>
        <Maths tex={text} />
        {next?.kind === "text" && PUNCTUATION.exec(next.text)?.[0]}
      </span>
    );
  });
}

export function Prose({ text, figure }: ProseProps) {
  return paragraphsOf(text).map((paragraph, index) => (
    <p key={index}>
      <Line text={paragraph} figure={figure} />
    </p>
  ));
}
