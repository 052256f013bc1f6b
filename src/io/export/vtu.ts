/** VTK's XML formats for ParaView: one unstructured grid, and a collection of them over time. */
import type { Result } from "../../run/result.ts";
import type { Element } from "../../solver/fem/element.ts";
import { elementOf, type Space } from "../../solver/fem/space.ts";
import { aspectRatio, largestAngle } from "../../solver/mesh/quality.ts";
import { nodeData } from "./nodeData.ts";
import { solvedPart } from "./solvedPart.ts";

/** By degree: linear, quadratic, and Lagrange cells of any degree. */
const CELL_TYPES = { 3: [5, 22, 69], 4: [9, 28, 70] };

/** Corners, sides, interior. A quadrilateral's last two sides run with the axes, not counter-clockwise. */
function vtkOrder({ corners, sideNodes, interiorNodes }: Element): number[] {
  const sides = sideNodes.map((nodes, side) => {
    const inner = nodes.slice(1, -1);
    return corners === 4 && side >= 2 ? inner.reverse() : inner;
  });
  return [...sideNodes.map((nodes) => nodes[0]), ...sides.flat(), ...interiorNodes];
}

/** The nodes of each cell, by their places in `nodes`. */
export function cellsInVtkOrder(space: Space, { cells, nodes }: ReturnType<typeof solvedPart>): number[][] {
  const place = new Int32Array(space.nodeCount);
  nodes.forEach((node, index) => (place[node] = index));
  return cells.map((cell) =>
    vtkOrder(elementOf(space, cell)).map((local) => place[space.cellNodes[cell * space.stride + local]]),
  );
}

function base64(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += 3 * 4096) {
    chunks.push(btoa(String.fromCharCode(...bytes.subarray(at, at + 3 * 4096))));
  }
  return chunks.join("");
}

const ARRAYS = { Float64: Float64Array, Int32: Int32Array, UInt8: Uint8Array };

/** Binary data follows its length in bytes. */
function dataArray(name: string, type: keyof typeof ARRAYS, numbers: number[], components = 1): string {
  const data = new Uint8Array(new ARRAYS[type](numbers).buffer);
  const bytes = new Uint8Array(4 + data.length);
  new DataView(bytes.buffer).setUint32(0, data.length, true);
  bytes.set(data, 4);
  const width = components > 1 ? ` NumberOfComponents="${components}"` : "";
  return `<DataArray type="${type}" Name="${name}"${width} format="binary">${base64(bytes)}</DataArray>`;
}

function vtkFile(type: string, lines: string[]): string {
  const opening = `<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt32">`;
  return ['<?xml version="1.0"?>', opening, `<${type}>`, ...lines, `</${type}>`, "</VTKFile>", ""].join("\n");
}

export function toVtu(result: Result): string {
  const { space } = result.solution;
  const { mesh } = space;
  const { cells, nodes } = solvedPart(result);
  const connectivity = cellsInVtkOrder(space, { cells, nodes });
  let end = 0;
  const vectors = (name: string, x: (node: number) => number, y: (node: number) => number) =>
    dataArray(
      name,
      "Float64",
      nodes.flatMap((node) => [x(node), y(node), 0]),
      3,
    );
  const perCell = (name: string, type: keyof typeof ARRAYS, of: (cell: number) => number) =>
    dataArray(name, type, cells.map(of));
  return vtkFile("UnstructuredGrid", [
    `<Piece NumberOfPoints="${nodes.length}" NumberOfCells="${cells.length}">`,
    "<Points>",
    vectors(
      "points",
      (node) => space.nodes[2 * node],
      (node) => space.nodes[2 * node + 1],
    ),
    "</Points>",
    "<Cells>",
    dataArray("connectivity", "Int32", connectivity.flat()),
    dataArray(
      "offsets",
      "Int32",
      connectivity.map(({ length }) => (end += length)),
    ),
    perCell("types", "UInt8", (cell) => CELL_TYPES[elementOf(space, cell).corners][space.degree - 1]),
    "</Cells>",
    '<PointData Scalars="pressure" Vectors="velocity">',
    ...nodeData(result).map(({ name, components: [x, y] }) =>
      y ? vectors(name, x, y) : dataArray(name, "Float64", nodes.map(x)),
    ),
    "</PointData>",
    "<CellData>",
    perCell("aspect_ratio", "Float64", (cell) => aspectRatio(mesh, cell)),
    perCell("largest_angle", "Float64", (cell) => largestAngle(mesh, cell)),
    perCell("anisotropic", "UInt8", (cell) => mesh.anisotropic[cell]),
    perCell("fluid", "UInt8", (cell) => mesh.fluid[cell]),
    "</CellData>",
    "</Piece>",
  ]);
}

export function toPvd(frames: { time: number; file: string }[]): string {
  const escape = (text: string) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return vtkFile(
    "Collection",
    frames.map(({ time, file }) => `<DataSet timestep="${time}" file="${escape(file)}"/>`),
  );
}
