import type { ReactNode } from "react";
import { paragraphsOf, piecesOf } from "../../lessons/markup.ts";
import { Maths } from "./Maths.tsx";

interface ProseProps {
  text: string;
  /** What stands for "{name}". Without it, braces are text. */
  figure?(name: string): ReactNode;
}

/** Text with its formulas typeset. */
export function Line({ text, figure }: ProseProps) {
  return piecesOf(text, figure !== undefined).map(({ kind, text }, index) => {
    if (kind === "maths") return <Maths key={index} tex={text} />;
    return kind === "figure" ? figure?.(text) : text;
  });
}

export function Prose({ text, figure }: ProseProps) {
  return paragraphsOf(text).map((paragraph, index) => (
    <p key={index}>
      <Line text={paragraph} figure={figure} />
    </p>
  ));
}
