/** A hierarchy of bounding boxes, to find the items near a place without looking at all of them. */

const LEAF_SIZE = 4;

interface BoxTree {
  /** Least x, least y, greatest x, greatest y. */
  box: Float64Array;
  children: BoxTree[];
  /** Empty unless this is a leaf. */
  items: number[];
}

/** `boxes` holds four numbers per item, laid out like `box`. */
export function buildBoxTree(boxes: Float64Array): BoxTree {
  const all = Array.from({ length: boxes.length / 4 }, (_, item) => item);
  const centre = (item: number, axis: number) => boxes[4 * item + axis] + boxes[4 * item + axis + 2];
  const inFirstHalf = new Uint8Array(all.length);

  /** Takes the items in the order of their centres along x, and along y. */
  function build(sorted: number[][]): BoxTree {
    const [items] = sorted;
    const box = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
    for (const item of items) {
      for (let k = 0; k < 2; k++) {
        box[k] = Math.min(box[k], boxes[4 * item + k]);
        box[k + 2] = Math.max(box[k + 2], boxes[4 * item + k + 2]);
      }
    }
    if (items.length <= LEAF_SIZE) return { box, children: [], items };
    const spreads = sorted.map((list, axis) => centre(list[list.length - 1], axis) - centre(list[0], axis));
    const axis = spreads[0] >= spreads[1] ? 0 : 1;
    sorted[axis].forEach((item, rank) => (inFirstHalf[item] = 2 * rank < items.length ? 1 : 0));
    const children = [1, 0].map((half) =>
      sorted.map((list) => list.filter((item) => inFirstHalf[item] === half)),
    );
    return { box, children: children.map(build), items: [] };
  }

  return build([0, 1].map((axis) => all.toSorted((a, b) => centre(a, axis) - centre(b, axis))));
}

/**
 * Visits at least the items that meet `region`, roughly from its lower end or, `backwards`, from its upper.
 * `visit` may shrink the region. Returns the number of boxes that were looked at.
 */
export function searchBoxTree(
  { box, children, items }: BoxTree,
  region: ArrayLike<number>,
  visit: (item: number) => void,
  backwards = false,
): number {
  if (box[0] > region[2] || box[1] > region[3] || box[2] < region[0] || box[3] < region[1]) return 1;
  for (const item of items) visit(item);
  let looked = 1;
  for (let k = 0; k < children.length; k++)
    looked += searchBoxTree(children[backwards ? 1 - k : k], region, visit, backwards);
  return looked;
}
