/**
 * One numbering for several named fields, each with its own Lagrange space. Every node of the richest space has a block
 * of entries, one per component. A field of lower degree lodges each of its nodes in the block of a host node with the
 * same neighbours, and leaves the other blocks' entries vacant. For Taylor-Hood:
 *
 *     ●───○───●     ● v_x, v_y and p
 *     ○   ○   ○     ○ v_x and v_y
 *     ●───○───●
 */
import { evaluateShapes, shapeValues } from "./element.ts";
import { elementOf, lagrangeSpace, type Space } from "./space.ts";

export interface NumberedField {
  /** Its nodes and elements. The cells take their shape from the numbering's space. */
  space: Space;
  components: number;
  /** Component c at a node is entry blockSize·host + first + c. */
  first: number;
  /** The host of each node. Absent where each node is its own. */
  hosts?: Int32Array;
}

export interface Numbering {
  space: Space;
  fields: Record<string, NumberedField>;
  blockSize: number;
  /** The length of a vector. */
  size: number;
  /** Per entry: 1 if it belongs to no unknown. Absent if all do. */
  vacant?: Uint8Array;
}

/** A vertex hosts itself. The inner nodes of an edge or a cell go to the first inner nodes of the same one. */
function findHosts(lower: Space, space: Space): Int32Array {
  const { vertexCount, edges, cellCount } = space.mesh;
  const hosts = new Int32Array(lower.nodeCount);
  let node = 0;
  for (; node < vertexCount; node++) hosts[node] = node;
  for (let edge = 0; edge < edges.count; edge++)
    for (let k = 0; k < lower.degree - 1; k++) hosts[node++] = vertexCount + (space.degree - 1) * edge + k;
  for (let cell = 0; node < hosts.length && cell < cellCount; cell++) {
    const { interiorNodes } = elementOf(space, cell);
    for (let k = 0; k < elementOf(lower, cell).interiorNodes.length; k++)
      hosts[node++] = space.cellNodes[cell * space.stride + interiorNodes[k]];
  }
  return hosts;
}

/** A field has the degree of `space`, unless it names a lower one. */
export function numberFields(
  space: Space,
  shapes: Record<string, { components: number; degree?: number }>,
): Numbering {
  const blockSize = Object.values(shapes).reduce((sum, { components }) => sum + components, 0);
  const numbering: Numbering = { space, fields: {}, blockSize, size: blockSize * space.nodeCount };
  let first = 0;
  for (const [name, { components, degree = space.degree }] of Object.entries(shapes)) {
    const field: NumberedField = (numbering.fields[name] = { space, components, first });
    if (degree < space.degree) {
      field.space = lagrangeSpace(space.mesh, degree);
      field.hosts = findHosts(field.space, space);
      const vacant = (numbering.vacant ??= new Uint8Array(numbering.size));
      for (let c = first; c < first + components; c++) {
        for (let at = c; at < vacant.length; at += blockSize) vacant[at] = 1;
        for (const host of field.hosts) vacant[blockSize * host + c] = 0;
      }
    }
    first += components;
  }
  return numbering;
}

/** Per corner count: the lower element's shape functions at each node of the richer one. */
function embeddings(lower: Space, space: Space): (cell: number) => Float64Array {
  const found: Float64Array[] = [];
  return (cell) => {
    const { corners, lattice, degree } = elementOf(space, cell);
    if (found[corners]) return found[corners];
    const element = elementOf(lower, cell);
    const shapes = shapeValues(lattice.length * element.size);
    lattice.forEach(([i, j], k) => evaluateShapes(element, i / degree, j / degree, shapes, k * element.size));
    return (found[corners] = shapes.value);
  };
}

/** The same functions with every field at every node, which is how results hold them. It may be `x` itself. */
export function atEveryNode({ space, fields, blockSize, vacant }: Numbering, x: Float64Array): Float64Array {
  const values = vacant ? x.slice() : x;
  for (const { space: lower, hosts, first, components } of Object.values(fields)) {
    if (!hosts) continue;
    const embeddingOf = embeddings(lower, space);
    for (let cell = 0; cell < space.mesh.cellCount; cell++) {
      if (!space.mesh.fluid[cell]) continue;
      const shapes = embeddingOf(cell);
      const { size } = elementOf(lower, cell);
      for (let k = 0; k * size < shapes.length; k++) {
        for (let c = first; c < first + components; c++) {
          let value = 0;
          for (let i = 0; i < size; i++)
            value +=
              shapes[k * size + i] * x[blockSize * hosts[lower.cellNodes[cell * lower.stride + i]] + c];
          values[blockSize * space.cellNodes[cell * space.stride + k] + c] = value;
        }
      }
    }
  }
  return values;
}
