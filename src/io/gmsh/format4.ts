/** The sections of format 4.1, which groups nodes and elements by the points, curves and surfaces they lie on. */
import type { Contents, SectionReaders } from "./contents.ts";
import type { Cursor } from "./cursor.ts";

const MAX_GROUPS_OF_CURVE = 32;

/** Reads a count, and then as many items of so many integers each. */
function readIntegers(cursor: Cursor, each = 1): number[] {
  const count = cursor.size();
  cursor.requireRoom(count, each, "tags");
  return Array.from({ length: count * each }, () => cursor.integer());
}

function readEntities(cursor: Cursor, contents: Contents, partitioned = false): void {
  if (partitioned) {
    cursor.size();
    readIntegers(cursor, 2);
  }
  [cursor.size(), cursor.size(), cursor.size(), cursor.size()].forEach((count, dimension) => {
    cursor.requireRoom(count, 5, "entities");
    for (let k = 0; k < count; k++) {
      const tag = cursor.integer();
      const parentDimension = partitioned ? cursor.integer() : dimension;
      if (partitioned) {
        cursor.integer();
        readIntegers(cursor);
      }
      cursor.skipReals(dimension === 0 ? 3 : 6);
      const groups = readIntegers(cursor);
      if (dimension > 0) readIntegers(cursor);
      if (dimension !== parentDimension) continue;
      if (dimension === 1 && groups.length > MAX_GROUPS_OF_CURVE) {
        throw cursor.error(
          `Curve ${tag} is in more than the limit of ${MAX_GROUPS_OF_CURVE} physical groups`,
        );
      }
      contents.groupsOfEntity[dimension].set(tag, groups.slice(0, MAX_GROUPS_OF_CURVE).map(Math.abs));
    }
  });
}

interface Block {
  dimension: number;
  entity: number;
  /** Whether nodes are parametric, or the type of the elements. */
  kind: number;
  count: number;
}

function* blocks(cursor: Cursor, contents: Contents, things: "nodes" | "elements"): Generator<Block> {
  const [blockCount, total] = [cursor.size(), cursor.size()];
  contents.expect(total, things);
  cursor.requireRoom(blockCount, 4, "blocks");
  // The least and the greatest tag.
  cursor.size();
  cursor.size();
  let left = total;
  for (let k = 0; k < blockCount; k++) {
    const block = {
      dimension: cursor.integer(),
      entity: cursor.integer(),
      kind: cursor.integer(),
      count: cursor.size(),
    };
    left -= block.count;
    if (left < 0) throw cursor.error(`A block claims more ${things} than the section's header`);
    yield block;
  }
  if (left > 0)
    throw cursor.error(`The header claims ${total} ${things}, but the section holds ${total - left}`);
}

function readNodes(cursor: Cursor, contents: Contents): void {
  for (const { dimension, kind, count } of blocks(cursor, contents, "nodes")) {
    if (dimension < 0 || dimension > 3) throw cursor.error(`A block of nodes has dimension ${dimension}`);
    for (const tag of Array.from({ length: count }, () => cursor.size())) {
      contents.readCoordinates(tag);
      if (kind) cursor.skipReals(dimension);
      cursor.endRecord("node", tag);
    }
  }
}

function readElements(cursor: Cursor, contents: Contents): void {
  const readNode = () => cursor.size();
  for (const { entity, kind, count } of blocks(cursor, contents, "elements")) {
    for (let k = 0; k < count; k++) {
      const type = contents.elementType(kind);
      contents.readElement(cursor.size(), type, entity, readNode);
    }
  }
}

function readPeriodic(cursor: Cursor, { mesh }: Contents): void {
  for (let left = cursor.size(); left > 0; left--) {
    const [dimension] = [cursor.integer(), cursor.integer(), cursor.integer()];
    for (let affine = cursor.size(); affine > 0; affine--) cursor.real();
    for (let tags = 2 * cursor.size(); tags > 0; tags--) {
      const tag = cursor.size();
      if (dimension > 0) mesh.periodic.add(tag);
    }
  }
}

export const FORMAT_4: SectionReaders = new Map([
  ["Entities", readEntities],
  ["PartitionedEntities", (cursor, contents) => readEntities(cursor, contents, true)],
  ["Nodes", readNodes],
  ["Elements", readElements],
  ["Periodic", readPeriodic],
]);
