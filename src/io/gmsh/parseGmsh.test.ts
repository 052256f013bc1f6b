import { describe, expect, test } from "vitest";
import { meshStatistics } from "../../solver/mesh/quality.ts";
import { readMesh } from "../readMesh.ts";
import { fixture, gmshText, grid, readSketch, readText } from "./testing/meshes.ts";

const FIXTURES = [
  "ascii22",
  "ascii41",
  "ascii22-parametric",
  "ascii41-partitioned",
  "ascii41-serendipity",
  "binary22-order2",
  "binary41-parametric",
];
const read = (bytes) => readMesh(bytes, "test.msh");

test.each(FIXTURES)("%s.msh gives the plate's cells, area and boundary", (name) => {
  const mesh = read(fixture(`${name}.msh`));
  expect(meshStatistics(mesh)).toMatchObject({
    cells: 36,
    area: expect.closeTo(2, 12),
    areaMin: expect.closeTo(1 / 24, 9),
  });
  expect(mesh.points).toHaveLength(2 * 35);
  const edges = Object.fromEntries(mesh.parts.map(({ name, path }) => [name, path.length - 1]));
  expect(edges).toEqual({ inlet: 4, outlet: 4, "lower wall": 6, top: 6 });
});

describe.each(["ascii22", "ascii41"])("%s.msh reads the same", (name) => {
  const text = fixture(`${name}.msh`).toString();
  test.each(
    Object.entries({
      "with CRLF": Buffer.from(text.replaceAll("\n", "\r\n")),
      "with CR": Buffer.from(text.replaceAll("\n", "\r")),
      "with a byte-order mark": Buffer.from(`\ufeff${text}`),
      "as UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
      "as big-endian UTF-16 with no mark": Buffer.from(text, "utf16le").swap16(),
      "with tabs and blank lines": Buffer.from(text.replace(/ (?=\d)/g, "\t ").replaceAll("\n", " \n\n")),
      "with no last line end": Buffer.from(text.trimEnd()),
      "with Fortran exponents": Buffer.from(text.replace(/(?<=\d\.\d{5,})(?= )/g, "D+00")),
      "with comments and unknown sections": Buffer.from(
        `$Comments\n$Nodes\n$EndComments\n${text.replace("$Elements", "$Mine\n$Elements 7\n$EndMine\n$Elements")}`,
      ),
    }),
  )("%s", (_, bytes) => expect(read(bytes)).toEqual(readText(text)));
});

test.each([
  [true, 4],
  [false, 8],
])(
  "reads binary with littleEndian = %s and a size_t of %i bytes, and gaps in the tags",
  (little, sizeBytes) => {
    const pack = (length, write) => (values) =>
      values.map((value) => {
        const bytes = Buffer.alloc(length);
        write(bytes, value);
        return little ? bytes : bytes.reverse();
      });
    const ints = pack(4, (bytes, value) => bytes.writeInt32LE(value));
    const sizes = pack(sizeBytes, (bytes, value) => bytes.writeUInt32LE(value));
    const reals = pack(8, (bytes, value) => bytes.writeDoubleLE(value));
    const tags = [7, 2e9, 300];
    const pieces = [
      [`$MeshFormat\n4.1 1 ${sizeBytes}\n`, ints([1]), "\n$EndMeshFormat\n$Nodes\n"],
      [sizes([1, 3, 7, 2e9]), ints([2, 1, 0]), sizes([3, ...tags]), reals([0, 0, 0, 3, 0, 0, 0, 2, 0])],
      [
        "\n$EndNodes\n$Elements\n",
        sizes([1, 1, 1, 1]),
        ints([2, 1, 2]),
        sizes([1, 1, ...tags]),
        "\n$EndElements\n",
      ],
    ];
    expect(meshStatistics(read(Buffer.concat(pieces.flat(2).map((piece) => Buffer.from(piece))))).area).toBe(
      3,
    );
  },
);

test("names stay text, in UTF-8 or Latin-1, and groups without one go by their number", () => {
  const sketch = { ...grid(1, 1), groups: { "<b>Einlaß</b>, links": [[1, 3]], "": [[2, 4]] } };
  for (const mesh of [readSketch(sketch), read(Buffer.from(gmshText(sketch), "latin1"))]) {
    expect(mesh.parts.flatMap(({ groups }) => groups)).toEqual(["<b>Einlaß</b>; links", "2"]);
  }
});

describe("a damaged file gets a message with the cause and the place", () => {
  const square = gmshText(grid(1, 1));
  const modern = fixture("ascii41.msh").toString();
  test.each([
    ["", /^test.msh: The file is empty/],
    ["solid cube\n", /not a Gmsh, SU2, FreeFem or Medit mesh: it starts with "solid cube"/],
    ["$NOD\n4\n", /in Gmsh format 1. Convert/],
    [modern.replace("4.1", "4"), /format 4.0 cannot be read.*msh41/],
    [square.replace("2.2 0", "2.2 1"), /says binary/],
    [gmshText({ points: [[0, 0]], cells: [] }), /empty.*Physical Surface/],
    [square.replace("1 3 0 1 2 4 3", "1 4 0 1 2 4 3"), /3D: it has tetrahedra \(line 16, in \$Elements\)/],
    [square.replace("1 3 0 1 2 4 3", "1 999 0 1 2 4 3"), /type 999/],
    [square.replace("1 3 0 1 2 4 3", "1 2 0 1 2 4 3"), /too many or too few numbers for element 1/],
    [square.replace("1 2 4 3", "1 2 4 9"), /Element 1 refers to node 9/],
    [square.replace("2 1 0 0", "2 0,5 0 0"), /found "0,5" \(line 10/],
    [square.replace("2 1 0 0", "2 nan 0 0"), /finite number but found "nan"/],
    [square.replace("2 1 0 0", "2 1e999 0 0"), /node 2 is not finite/],
    [square.replace("2 1 0 0", "1 1 0 0"), /Node 1 is listed twice/],
    [square.replace("$Nodes\n4", "$Nodes\n5"), /claims more than the section holds \(line 13/],
    [square.replace("$Nodes\n4", "$Nodes\n3"), /holds more than its header says/],
    [
      square.replace("$Nodes\n4", "$Nodes\n4000000000"),
      /claims 4,000,000,000 nodes, more than the file holds/,
    ],
    [modern.replace(/(?<=\$Elements\n\d+ )\d+/, "9007199254740991"), /claims [\d,]+ elements, more than/],
  ])("case %#", (text, message) => expect(() => readText(text)).toThrow(message));

  test("sizes past the limits are refused from the header", () => {
    const padded = square.replace("$Nodes\n4", "$Nodes\n2000001") + " ".repeat(17e6);
    expect(() => readText(padded)).toThrow(/2,000,001 nodes, and the limit is 2,000,000/);
    expect(() => read(new Uint8Array(151e6))).toThrow(/151 MB, and the limit is 150 MB/);
  });

  test.each(["ascii22", "ascii41", "binary22-order2", "binary41-parametric"])(
    "%s.msh, cut off anywhere",
    (name) => {
      const bytes = fixture(`${name}.msh`);
      for (let length = 12; length < bytes.indexOf("$EndElements") + 12; length += 7) {
        expect(() => read(bytes.subarray(0, length))).toThrow(/cut off/);
      }
    },
  );
});
