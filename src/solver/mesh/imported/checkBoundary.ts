/**
 * Finds hanging nodes, unmerged nodes and overlaps. Once the cells are counter-clockwise and no edge is run
 * along twice in one direction, the number of cells over a point is the boundary's winding number round it.
 * So the boundary tells all: its edges must not cross, and just outside each there must be empty space.
 */
import { InputError } from "../../inputError.ts";
import { describeCell, describeNode, type Draft } from "./draft.ts";
import { overlapAt } from "./overlap.ts";
import {
  boxOf,
  boxRoundMiddle,
  distanceAlong,
  distanceToLeft,
  SEAM,
  type Segment,
  segmentSearch,
} from "./segments.ts";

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
      : `The mesh is not conforming: ${node} coincides with node ${draft.nodeTags[contact.twin]}, so the cells there are not joined. Merge duplicate nodes (in Gmsh: Coherence Mesh). If a thin wall is meant, name both of its sides.`,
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

/** The two sides of a slit cancel in the winding number, and must not be among the segments. */
export function checkBoundary(draft: Draft, segments: Segment[]): void {
  const search = segmentSearch(draft, segments);

  /** Rounding may leave the two sides of a seam overlapping, so a seam is looked for first. */
  function conflictError(segment: Segment, other: Segment, acrossGap = false): InputError {
    let error = seamError(draft, segment, other);
    search(segment, boxRoundMiddle(segment, 0), (near) => (error ??= seamError(draft, segment, near)));
    return error ?? (acrossGap ? gapError(draft, segment.cell, other.cell) : overlapAt(draft, segment.cell));
  }

  for (const segment of segments) {
    const ray = new OutwardRay(segment, draft.rounding / 4);
    search(segment, ray.region, (other) => ray.meet(other), ray.backwards);
    const obstacle = ray.obstacle();
    if (obstacle) throw conflictError(segment, obstacle, obstacle === ray.entry.segment);
    search(segment, boxOf(segment), (other) => {
      if (straddles(segment, other, draft.rounding) && straddles(other, segment, draft.rounding))
        throw conflictError(segment, other);
    });
  }
}
