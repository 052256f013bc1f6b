/**
 * Finds hanging nodes, unmerged nodes and overlaps. Once the cells are counter-clockwise and no edge is run
 * along twice in one direction, the number of cells over a point is the boundary's winding number round it.
 * So the boundary tells all: its edges must not cross, and just outside each there must be empty space.
 */
import { InputError } from "../../inputError.ts";
import type { Edges } from "../mesh.ts";
import { buildBoxTree, searchBoxTree } from "./boxTree.ts";
import { overlapError } from "./checkCells.ts";
import { describeCell, describeNode, type Draft } from "./draft.ts";

/** A gap narrower than this, relative to the edges beside it, is a seam that was meant to be closed. */
const SEAM = 1e-4;
/** Bounds the time for boundaries whose edges' boxes nearly all overlap. */
const BOXES_PER_EDGE = 400;
const SPARE_BOXES = 2e7;

interface Segment {
  ends: [number, number];
  from: [number, number];
  to: [number, number];
  length: number;
  cell: number;
}

function boundarySegments({ points }: Draft, { count, sides, vertices }: Edges): Segment[] {
  const segments: Segment[] = [];
  for (let edge = 0; edge < count; edge++) {
    if (sides[2 * edge + 1] >= 0) continue;
    const [a, b] = [vertices[2 * edge], vertices[2 * edge + 1]];
    segments.push({
      ends: [a, b],
      from: [points[2 * a], points[2 * a + 1]],
      to: [points[2 * b], points[2 * b + 1]],
      length: Math.hypot(points[2 * b] - points[2 * a], points[2 * b + 1] - points[2 * a + 1]),
      cell: sides[2 * edge] >> 2,
    });
  }
  return segments;
}

const distanceToLeft = ({ from, to, length }: Segment, point: number[]) =>
  ((to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])) / length;

const distanceAlong = ({ from, to, length }: Segment, point: number[]) =>
  ((to[0] - from[0]) * (point[0] - from[0]) + (to[1] - from[1]) * (point[1] - from[1])) / length;

function straddles(line: Segment, { from, to }: Segment, rounding: number): boolean {
  const first = distanceToLeft(line, from);
  const second = distanceToLeft(line, to);
  return Math.min(first, second) < -rounding && Math.max(first, second) > rounding;
}

/** Names the node at which two segments touch without being joined, if there is one. */
function seamError(draft: Draft, first: Segment, second: Segment): InputError | undefined {
  const near = SEAM * Math.min(first.length, second.length) + draft.rounding;
  const contacts = [first, second].flatMap((own) => {
    const other = own === first ? second : first;
    return [own.from, own.to].flatMap((point, end) => {
      const along = distanceAlong(other, point);
      const touches =
        Math.abs(distanceToLeft(other, point)) <= near && along >= -near && along <= other.length + near;
      if (!touches || other.ends.includes(own.ends[end])) return [];
      const twin = along <= near ? other.ends[0] : along >= other.length - near ? other.ends[1] : undefined;
      return [{ vertex: own.ends[end], twin, cell: other.cell }];
    });
  });
  const contact = contacts.find(({ twin }) => twin === undefined) ?? contacts.at(0);
  if (!contact) return undefined;
  const node = describeNode(draft, contact.vertex);
  return new InputError(
    contact.twin === undefined
      ? `The mesh is not conforming: ${node} is a hanging node on an edge of ${describeCell(draft, contact.cell)}. Neighbouring cells must share whole edges.`
      : `The mesh is not conforming: ${node} coincides with node ${draft.nodeTags[contact.twin]}, so the cells there are not joined. Merge duplicate nodes (in Gmsh: Coherence Mesh).`,
  );
}

function gapError(draft: Draft, cell: number, other: number): InputError {
  return new InputError(
    `The mesh is not conforming: ${describeCell(draft, cell)} and ${describeCell(draft, other)} all but touch, yet are not joined. Close the gap or widen it.`,
  );
}

/** A ray from the middle of a segment, outwards along the axis nearest to its normal. */
class OutwardRay {
  readonly region: number[];
  readonly backwards: boolean;
  /** The nearest segments through which the ray enters a cell, and leaves one. */
  readonly entry: { distance: number; segment?: Segment } = { distance: Infinity };
  readonly exit: { distance: number; segment?: Segment } = { distance: Infinity };
  private readonly axis: number;
  private readonly origin: number[];

  constructor(
    private readonly own: Segment,
    private readonly slack: number,
  ) {
    const { from, to } = own;
    const normal = [to[1] - from[1], from[0] - to[0]];
    this.axis = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
    this.backwards = normal[this.axis] < 0;
    const [x, y] = (this.origin = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    this.region = [x - slack, y - slack, x + slack, y + slack];
    this.reachTo(Infinity);
  }

  private reachTo(distance: number): void {
    const { axis, origin, backwards } = this;
    this.region[backwards ? axis : axis + 2] = origin[axis] + (backwards ? -distance : distance);
  }

  meet(segment: Segment): void {
    const { axis, origin, slack } = this;
    const { from, to } = segment;
    const start = from[1 - axis] - origin[1 - axis];
    const end = to[1 - axis] - origin[1 - axis];
    if (segment === this.own || start > 0 === end > 0) return;
    const offset = from[axis] - origin[axis] + ((to[axis] - from[axis]) * start) / (start - end);
    const distance = this.backwards ? -offset : offset;
    const runsLikeOwn = end > start === this.own.to[1 - axis] > this.own.from[1 - axis];
    const hit = runsLikeOwn ? this.exit : this.entry;
    if (distance < -slack || distance >= hit.distance) return;
    hit.distance = distance;
    hit.segment = segment;
    this.reachTo(Math.min(this.entry.distance, this.exit.distance) + 4 * slack);
  }

  /** The segment that shows that there is no empty space outside. */
  obstacle(): Segment | undefined {
    const { entry, exit, own, slack } = this;
    // A ray that grazes a corner enters and leaves at once.
    if (exit.distance < entry.distance - 4 * slack) return exit.segment;
    const gap = SEAM * Math.min(own.length, entry.segment?.length ?? 0) + slack;
    return entry.distance <= gap ? entry.segment : undefined;
  }
}

export function checkBoundary(draft: Draft, edges: Edges): void {
  const segments = boundarySegments(draft, edges);
  const boxes = new Float64Array(4 * segments.length).map((_, at) => {
    const { from, to } = segments[at >> 2];
    return (at & 2 ? Math.max : Math.min)(from[at % 2], to[at % 2]);
  });
  const tree = buildBoxTree(boxes);
  let budget = BOXES_PER_EDGE * segments.length + SPARE_BOXES;

  /** Rounding may leave the two sides of a seam overlapping, so a seam is looked for first. */
  function conflictError(segment: Segment, other: Segment, acrossGap = false): InputError {
    const { from, to, length } = segment;
    const [x, y, reach] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, SEAM * length];
    let error = seamError(draft, segment, other);
    searchBoxTree(tree, [x - reach, y - reach, x + reach, y + reach], (near) => {
      error ??= seamError(draft, segment, segments[near]);
    });
    return error ?? (acrossGap ? gapError : overlapError)(draft, segment.cell, other.cell);
  }

  for (const [index, segment] of segments.entries()) {
    const ray = new OutwardRay(segment, draft.rounding / 4);
    budget -= searchBoxTree(tree, ray.region, (other) => ray.meet(segments[other]), ray.backwards);
    const obstacle = ray.obstacle();
    if (obstacle) throw conflictError(segment, obstacle, obstacle === ray.entry.segment);
    budget -= searchBoxTree(tree, boxes.subarray(4 * index, 4 * index + 4), (other) => {
      const crosses =
        straddles(segment, segments[other], draft.rounding) &&
        straddles(segments[other], segment, draft.rounding);
      if (crosses) throw conflictError(segment, segments[other]);
    });
    if (budget < 0) {
      throw new InputError(
        `The boundary is too intricate to check: thousands of long edges lie side by side, as at ${describeCell(draft, segment.cell)}.`,
      );
    }
  }
}
