import type { Figure } from "./figure.ts";
import type { Context } from "./truePictures.ts";

interface Encoder {
  /** Takes what is on the figure now. */
  addFrame(): Promise<void>;
  finish(context: Context): Promise<{ ending: string; blob: Blob }>;
  cancel(): void;
}

/** `rate` is in frames per second. */
export type CreateEncoder = (figure: Figure, rate: number) => Promise<Encoder>;

/** Generous, as thin mesh lines blur at the rates that suit camera films. */
export function bitrateFor({ width, height }: HTMLCanvasElement, rate: number): number {
  return Math.round(width * height * Math.max(2, 0.2 * rate));
}
