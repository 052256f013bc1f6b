/** The velocity that goes with each guess: its profile and its direction. */
import type { Point } from "../../point.ts";
import type { ImportedMesh } from "../importedMesh.ts";
import type { Guess } from "./firstGuess.ts";
import { facing, type PartShape, partShapes, stretchesOf, sum } from "./outline.ts";

/** Consecutive parts that move as one. */
export type Drive = { parts: number[]; closed: boolean } & (
  | {
      /** Along the inward normal with speed 4s(1 − s), where s runs through `span` from one end to the other. */
      kind: "inflow";
      span: [from: number, to: number];
    }
  | { kind: "stream"; velocity: Point }
  /** With speed 1 along the parts' paths, or against them. */
  | { kind: "lid"; sense: 1 | -1 }
);

/** A stream within 10° of an axis is meant to run along it. */
const ON_AXIS = Math.cos(Math.PI / 18);

/** Towards the outflow, or else along the inward normal, or else to the right. */
function streamVelocity(shapes: PartShape[], parts: number[], outflow: number[]): Point {
  const inwards = facing(shapes, parts)?.map((component) => -component);
  const [x, y] = facing(shapes, outflow) ?? inwards ?? [1, 0];
  return Math.abs(x) > ON_AXIS ? [Math.sign(x), 0] : Math.abs(y) > ON_AXIS ? [0, Math.sign(y)] : [x, y];
}

/** A lid moves to the right, or else upwards. A closed one turns counter-clockwise. */
function lidSense(shapes: PartShape[], parts: number[]): 1 | -1 {
  const normal = facing(shapes, parts);
  const bend = sum(parts.map((part) => shapes[part].bend + shapes[part].turnAfter));
  const forwards = !normal ? bend : Math.abs(normal[1]) > 0.1 ? -normal[1] : normal[0];
  return forwards > 0 ? 1 : -1;
}

export function drivesOf(mesh: ImportedMesh, guesses: Guess[]): Drive[] {
  const shapes = partShapes(mesh);
  const having = (kind: Guess["kind"]) => [...guesses.keys()].filter((part) => guesses[part].kind === kind);
  const outflows = having("outflow");
  return [
    ...stretchesOf(shapes, having("inflow")).map(({ parts, closed }): Drive => {
      // The profile has its peak on a line of symmetry, so between two of them it is flat.
      const isFree = (part: number) => closed || guesses[part].kind === "slip";
      const [before, after] = [shapes[parts[0]].previous, shapes[parts[parts.length - 1]].next];
      return { kind: "inflow", parts, closed, span: [isFree(before) ? 0.5 : 0, isFree(after) ? 0.5 : 1] };
    }),
    ...stretchesOf(shapes, having("stream")).map(({ parts, closed }): Drive => {
      const outflow = outflows.filter((part) => shapes[part].piece === shapes[parts[0]].piece);
      return { kind: "stream", parts, closed, velocity: streamVelocity(shapes, parts, outflow) };
    }),
    // The two sides of a thin wall form a loop, but move the same way.
    ...stretchesOf(shapes, having("lid"))
      .flatMap((stretch) =>
        stretch.parts.every((part) => mesh.parts[part].on === "thin wall")
          ? stretch.parts.map((part) => ({ parts: [part], closed: shapes[part].next === part }))
          : [stretch],
      )
      .map(({ parts, closed }): Drive => ({ kind: "lid", parts, closed, sense: lidSense(shapes, parts) })),
  ];
}
