import { Fragment } from "react";
import { runsOf } from "../../../notation/scripts.ts";

/** A label with real subscripts and superscripts. */
export function Notation({ text }: { text: string }) {
  return runsOf(text).map((run, k) => {
    const Tag = ({ base: Fragment, sub: "sub", super: "sup" } as const)[run.level];
    return <Tag key={k}>{run.text}</Tag>;
  });
}

const DROP = { base: 0, sub: 3, super: -4.5 };

/** The same inside an SVG text element. */
export function SvgNotation({ text }: { text: string }) {
  return runsOf(text).map(({ text, level }, k, runs) => (
    <tspan
      key={k}
      dy={DROP[level] - DROP[runs[k - 1]?.level ?? "base"] || undefined}
      fontSize={level === "base" ? undefined : "78%"}
    >
      {text}
    </tspan>
  ));
}
