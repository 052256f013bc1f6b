import type { Point } from "../../solver/point.ts";
import type { Rect } from "../lens.ts";
import { type Colour, css, type Theme } from "../theme.ts";

interface TextStyle {
  /** 0 puts the text's left end at the point, 1 its right end. */
  anchor?: number;
  size?: number;
  weight?: number;
  colour?: Colour;
}

/** Splits text at sub- and superscripts, which start with _ and ^ and run to the end of the word or number. */
const scriptParts = (text: string): string[] => text.split(/([_^]−?[A-Za-z0-9]+)/).filter(Boolean);

/** A 2D canvas in the view's pixels, with the few strokes that annotations need. */
export class Sheet {
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly theme: Theme,
    /** Device pixels per pixel of the view. */
    readonly ratio: number,
  ) {}

  /** The nearest coordinate at which a hairline is sharp. */
  snap = (value: number): number => {
    const half = (this.hairline * this.ratio) / 2;
    return (Math.round(value * this.ratio - half) + half) / this.ratio;
  };

  get hairline(): number {
    return Math.max(1, Math.round(0.7 * this.ratio)) / this.ratio;
  }

  private runs(text: string, { size = 11, weight = 400 }: TextStyle) {
    return scriptParts(text).map((part) => {
      const drop = part.length < 2 ? 0 : part[0] === "_" ? 0.25 : part[0] === "^" ? -0.36 : 0;
      const font = (this.context.font = `${weight} ${drop ? 0.78 * size : size}px ${this.theme.font}`);
      const letters = drop ? part.slice(1) : part;
      return { letters, font, drop: drop * size, width: this.context.measureText(letters).width };
    });
  }

  measure(text: string, style: TextStyle = {}): number {
    return this.runs(text, style).reduce((sum, { width }) => sum + width, 0);
  }

  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, style: TextStyle = {}): void {
    const runs = this.runs(text, style);
    let left = x - (style.anchor ?? 0) * runs.reduce((sum, { width }) => sum + width, 0);
    this.context.fillStyle = css(style.colour ?? this.theme.muted);
    for (const { letters, font, drop, width } of runs) {
      if (runs.length > 1) this.context.font = font;
      this.context.fillText(letters, left, y + drop + 0.36 * (style.size ?? 11));
      left += width;
    }
  }

  stroke(colour: string, width = this.hairline): void {
    this.context.strokeStyle = colour;
    this.context.lineWidth = width;
    this.context.lineJoin = "round";
    this.context.stroke();
  }

  fill(colour: string): void {
    this.context.fillStyle = colour;
    this.context.fill();
  }

  /** Starts a path of these polylines. */
  path(...lines: (readonly number[])[][]): this {
    this.context.beginPath();
    for (const line of lines)
      line.forEach(([x, y], k) => (k ? this.context.lineTo(x, y) : this.context.moveTo(x, y)));
    return this;
  }

  /** Starts a path of a rectangle whose outline is sharp. */
  box({ left, top, width, height }: Rect, radius = 0): this {
    const [x, y] = [this.snap(left), this.snap(top)];
    this.context.beginPath();
    this.context.roundRect(x, y, this.snap(left + width) - x, this.snap(top + height) - y, radius);
    return this;
  }

  /** A ring with a rim of the page's colour, so that it shows on any field. */
  ring([x, y]: Point, radius: number, colour: Colour): void {
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.stroke(css(this.theme.surface, 0.85), 4.5);
    this.stroke(css(colour), 2);
  }

  within(rect: Rect, draw: () => void): void {
    this.context.save();
    this.box(rect).context.clip();
    draw();
    this.context.restore();
  }
}
