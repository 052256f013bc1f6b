import type { PaneProps } from "./paneProps.ts";

export function Pane({ title, heading, extras, caption }: PaneProps) {
  return (
    <section aria-label={title}>
      <header>
        {heading ?? title}
        {extras}
      </header>
      <p>{caption}</p>
    </section>
  );
}
