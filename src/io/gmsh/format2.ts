/** The sections of format 2.2. Their counts are text even in a binary file. */
import type { Contents, SectionReaders } from "./contents.ts";
import type { Cursor } from "./cursor.ts";
import { dimensionOf } from "./elementTypes.ts";

function readCount(cursor: Cursor, contents: Contents, things: "nodes" | "elements"): number {
  const count = cursor.asCount(cursor.textInteger());
  contents.expect(count, things);
  cursor.restOfLine();
  return count;
}

function readNodes(cursor: Cursor, contents: Contents, parametric = false): void {
  for (let left = readCount(cursor, contents, "nodes"); left > 0; left--) {
    const tag = cursor.integer();
    contents.readCoordinates(tag);
    if (parametric) {
      const dimension = cursor.integer();
      cursor.integer();
      cursor.skipReals(dimension === 1 || dimension === 2 ? dimension : 0);
    }
    cursor.endRecord("node", tag);
  }
}

function readElements(cursor: Cursor, contents: Contents): void {
  const readNode = () => cursor.integer();
  function readRest(tag: number, type: ReturnType<Contents["elementType"]>, labels: number): void {
    // The first label is the physical group, or 0 for none.
    const group = labels > 0 ? Math.abs(cursor.integer()) : 0;
    for (let k = 1; k < labels; k++) cursor.integer();
    const groups = contents.groupsOfEntity[dimensionOf(type)];
    if (group > 0 && !groups.has(group)) groups.set(group, [group]);
    contents.readElement(tag, type, group, readNode);
  }

  let left = readCount(cursor, contents, "elements");
  while (left > 0) {
    if (!cursor.binary) {
      readRest(cursor.integer(), contents.elementType(cursor.integer()), cursor.asCount(cursor.integer()));
      left--;
      continue;
    }
    const type = contents.elementType(cursor.integer());
    const [count, labels] = [cursor.asCount(cursor.integer()), cursor.asCount(cursor.integer())];
    if (count > left) throw cursor.error("A block holds more elements than the section's header says");
    for (let k = 0; k < count; k++) readRest(cursor.integer(), type, labels);
    left -= count;
  }
}

/** This section is text even in a binary file. */
function readPeriodic(cursor: Cursor, { mesh }: Contents): void {
  for (let left = cursor.textInteger(); left > 0; left--) {
    const dimension = cursor.textInteger();
    cursor.restOfLine();
    let word = cursor.word();
    if (word === "Affine") {
      cursor.restOfLine();
      word = cursor.word();
    }
    for (let tags = 2 * Number(word); tags > 0; tags--) {
      const tag = cursor.textInteger();
      if (dimension > 0) mesh.periodic.add(tag);
    }
  }
}

export const FORMAT_2: SectionReaders = new Map([
  ["Nodes", readNodes],
  ["ParametricNodes", (cursor, contents) => readNodes(cursor, contents, true)],
  ["Elements", readElements],
  ["Periodic", readPeriodic],
]);
