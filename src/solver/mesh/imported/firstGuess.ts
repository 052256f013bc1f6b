/** A first condition for each boundary part: from the settings, else from its names, else from the shape. */
import type { Point } from "../../point.ts";
import type { ImportedMesh } from "../importedMesh.ts";
import { bothEnds, downstream, furthest, hasNoCorner, isGradedBox, otherEnd } from "./guessFromShape.ts";
import { facing, type PartShape, partShapes, stretchesOf, sum } from "./outline.ts";
import { meaningOfName, type NameMeaning, namesCavity } from "./partNames.ts";

export interface Guess {
  /** An inflow has a profile along the normal, a stream is uniform, and a lid moves along itself. All have speed 1. */
  kind: NameMeaning;
  source: "setting" | "name" | "shape";
}

/** The parts that the user has chosen. Where a list is absent, it is guessed. */
export type ChosenOpenings = Partial<Record<"inflow" | "outflow", number[]>>;

const RIGHT: Point = [1, 0];
/** An inflow that bends further than this surrounds the flow, and cannot point along its normal. */
const SURROUNDING_BEND = (2 * Math.PI) / 3;

const reversed = (direction?: Point): Point | undefined => direction && [-direction[0], -direction[1]];

/** The part's own name is that of its smallest group, which tells more than a larger one. */
const meaningsOf = ({ parts }: ImportedMesh) =>
  parts.map(({ name, groups, on }) => {
    const ordered = groups.toSorted((a, b) => Number(name.startsWith(b)) - Number(name.startsWith(a)));
    const meaning = ordered.map(meaningOfName).find(Boolean);
    return on !== "thin wall" || meaning === "lid" || meaning === "slip" ? meaning : "wall";
  });

class Guesser {
  readonly guesses: Guess[];
  private readonly shapes: PartShape[];
  private readonly meanings: (NameMeaning | undefined)[];

  constructor(
    private readonly mesh: ImportedMesh,
    private readonly chosen: ChosenOpenings,
  ) {
    this.shapes = partShapes(mesh);
    this.meanings = meaningsOf(mesh);
    this.guesses = this.meanings.map((kind, part) => {
      const isOverruled =
        kind === "outflow" ? chosen.outflow : (kind === "inflow" || kind === "stream") && chosen.inflow;
      if (isOverruled) return { kind: "wall", source: "setting" };
      return kind && mesh.parts[part].on !== "thin wall"
        ? { kind, source: "name" }
        : { kind: kind ?? "wall", source: "shape" };
    });
    for (const part of chosen.inflow ?? [])
      this.set([part], this.meanings[part] === "stream" ? "stream" : "inflow", "setting");
    this.set(chosen.outflow ?? [], "outflow", "setting");
    const pieces = new Map<number, number[]>();
    this.shapes.forEach(({ piece }, part) => pieces.get(piece)?.push(part) ?? pieces.set(piece, [part]));
    // Where one piece is driven, the others may well be at rest.
    const isDriven = this.guesses.some(({ kind }) => kind !== "wall" && kind !== "slip");
    for (const parts of pieces.values()) this.completePiece(parts, isDriven);
    this.findStreams();
  }

  private set(parts: number[], kind: NameMeaning, source: Guess["source"] = "shape"): void {
    for (const part of parts) this.guesses[part] = { kind, source };
  }

  private having(parts: number[], ...kinds: NameMeaning[]): number[] {
    return parts.filter((part) => kinds.includes(this.guesses[part].kind));
  }

  private completePiece(parts: number[], isAnyDriven: boolean): void {
    const { shapes, chosen, mesh } = this;
    const outline = parts.filter((part) => mesh.parts[part].on === "outline");
    const walls = this.having(outline, "wall");
    const untold = walls.filter((part) => this.meanings[part] !== "wall");
    // People often put the whole boundary, or all but the inlet, in one group called "walls".
    const free = untold.length > 0 ? untold : walls;
    const [inflow, stream, outflow, lid] = (["inflow", "stream", "outflow", "lid"] as const).map((kind) =>
      this.having(parts, kind),
    );
    const entering = [...inflow, ...stream];

    if (entering.length > 0) {
      if (outflow.length > 0 || chosen.outflow) return;
      const far = stream.filter((part) => outline.includes(part) && this.guesses[part].source === "name");
      if (far.length > 0)
        this.set(
          downstream(shapes, [...far, ...untold], reversed(facing(shapes, inflow)) ?? RIGHT),
          "outflow",
        );
      else if (free.length > 0) this.set(otherEnd(shapes, free, entering, RIGHT), "outflow");
    } else if (outflow.length > 0) {
      if (!chosen.inflow && lid.length === 0 && free.length > 0)
        this.set(otherEnd(shapes, free, outflow, [-1, 0]), "inflow");
    } else if (!isAnyDriven) {
      const isLoneLid = untold.length === 1 && walls.length === outline.length && walls.length > 1;
      if (isLoneLid || namesCavity(mesh.name) || isGradedBox(shapes, outline))
        return this.set(furthest(shapes, free, [0, 1]), "lid");
      const isFarField =
        outline.length < parts.length && untold.length === outline.length && hasNoCorner(shapes, outline);
      const [from, to] = isFarField
        ? [outline, downstream(shapes, outline, RIGHT)]
        : bothEnds(shapes, untold.length > 1 ? untold : walls);
      if (!chosen.inflow) this.set(from, isFarField ? "stream" : "inflow");
      if (!chosen.outflow) this.set(to, "outflow");
    }
  }

  /** An inflow is a stream if it adjoins one, or surrounds the flow. A line of symmetry mirrors it. */
  private findStreams(): void {
    const { shapes, guesses } = this;
    for (const { parts, closed } of stretchesOf(
      shapes,
      this.having([...shapes.keys()], "inflow", "stream"),
    )) {
      const last = shapes[parts[parts.length - 1]];
      const bend = sum(parts.map((part) => shapes[part].bend + shapes[part].turnAfter)) - last.turnAfter;
      const mirrors = this.having([shapes[parts[0]].previous, last.next], "slip").length;
      const surrounds = !closed && (mirrors > 0 ? 2 : 1) * bend > SURROUNDING_BEND;
      if (surrounds || this.having(parts, "stream").length > 0)
        for (const part of parts) guesses[part].kind = "stream";
    }
  }
}

/** One guess for each of the mesh's parts. */
export const firstGuesses = (mesh: ImportedMesh, chosen: ChosenOpenings = {}): Guess[] =>
  new Guesser(mesh, chosen).guesses;
