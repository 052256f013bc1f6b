import type { Stroke } from "../fields/overlays/overlay.ts";

/** Red, green and blue from 0 to 255. */
export type Colour = readonly [number, number, number];

export interface Theme {
  dark: boolean;
  surface: Colour;
  text: Colour;
  muted: Colour;
  accent: Colour;
  danger: Colour;
  font: string;
  /** Type and lines are this much larger than usual. */
  scale: number;
}

export const DARK_INK: Colour = [16, 22, 36];
export const LIGHT_INK: Colour = [240, 244, 252];

export const css = ([red, green, blue]: Colour, opacity = 1): string =>
  `rgb(${red} ${green} ${blue} / ${opacity})`;

export function blend(from: Colour, to: Colour, share: number): Colour {
  const channel = (k: number) => from[k] + (to[k] - from[k]) * share;
  return [channel(0), channel(1), channel(2)];
}

/** Of cells where the field does not live. */
export const holeColour = ({ surface, muted, dark }: Theme): Colour =>
  dark ? blend(surface, [0, 0, 0], 0.35) : blend(surface, muted, 0.27);

/** The two terms are Okabe and Ito's orange and bluish green, which colour-blind viewers can tell apart. */
export function strokeColour({ colour }: Stroke, theme: Theme): Colour {
  return {
    ink: theme.text,
    accent: theme.accent,
    danger: theme.danger,
    mean: [230, 140, 0] as const,
    jump: [0, 158, 135] as const,
  }[colour];
}

/** Reads the page's CSS variables, which must be rgb() or hex. Reading them from pixels would fail where a browser scrambles those. */
export function readTheme(): Theme {
  const probe = document.body.appendChild(document.createElement("span"));
  const style = getComputedStyle(probe);
  function colourOf(variable: string): Colour {
    probe.style.color = `var(${variable})`;
    const [red, green, blue] = style.color.match(/[\d.]+/g)?.map(Number) ?? DARK_INK;
    return [red, green, blue];
  }
  const surface = colourOf("--surface");
  const theme = {
    dark: surface[1] < 128,
    surface,
    text: colourOf("--text"),
    muted: colourOf("--text-muted"),
    accent: colourOf("--accent"),
    danger: colourOf("--danger"),
    font: style.getPropertyValue("--font") || "sans-serif",
    scale: Number(style.getPropertyValue("--ui-scale")) || 1,
  };
  probe.remove();
  return theme;
}
