import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../solver/inputError.ts";
import { meshStatistics } from "../solver/mesh/quality.ts";
import { fixture } from "./gmsh/testing/meshes.ts";
import { writeProject } from "./project.ts";
import { readProjectOrMesh } from "./projectOrMesh.ts";
import { readMesh } from "./readMesh.ts";
import { caseMesh, fixtureFile } from "./testing/fixtures.ts";

const TEXT_FORMATS = ["channel.su2", "channel.mesh", "channel-freefem.msh"];
const FORMATS = [...TEXT_FORMATS, "extruded.su2", "extruded.mesh", "extruded.msh"];
const sample = (name) => fixtureFile(`formats/${name}`);
/** The name tells nothing. */
const read = (content) => readMesh(Buffer.from(content), "file");
const [su2, medit, freeFem] = TEXT_FORMATS.map((name) => sample(name).toString());

test.each(FORMATS)("%s gives the channel's cells, area and boundary, gzipped too", (name) => {
  const mesh = read(sample(name));
  expect(meshStatistics(mesh)).toMatchObject({
    cells: name.includes("freefem") ? 8 : 12,
    area: expect.closeTo(2, 9),
  });
  const [inlet, outlet, walls] = /su2|extruded.msh/.test(name)
    ? ["inlet", "outlet", "walls"]
    : ["1", "2", "3"];
  expect(mesh.parts.map((part) => part.name)).toEqual([`${walls}-1`, inlet, outlet, `${walls}-2`]);
  expect(mesh.remarks.some((remark) => remark.includes("extruded by one layer along z"))).toBe(
    name.includes("extruded"),
  );
  expect(read(gzipSync(sample(name)))).toEqual(mesh);
});

describe.each(TEXT_FORMATS)("%s reads the same", (name) => {
  const text = sample(name).toString();
  test.each(
    Object.entries({
      "with CRLF": text.replaceAll("\n", "\r\n"),
      "with CR": text.replaceAll("\n", "\r"),
      "as UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
      "with tabs and blank lines": text.replaceAll(" ", "\t ").replaceAll("\n", " \n\n"),
      "with no last line end": text.trimEnd(),
      "with Fortran exponents": text.replaceAll("0.5 ", "5.0D-01 "),
    }),
  )("%s", (_, content) => expect(read(content)).toEqual(read(text)));

  test("or says so, wherever it is cut off", () => {
    for (let length = 30; length < text.trimEnd().length - 1; length += 3) {
      let said;
      try {
        said = read(text.slice(0, length)).remarks.join();
      } catch (error) {
        said = error.message;
      }
      expect(said, `at ${length}`).toMatch(/cut off/);
    }
  });
});

test("comments and unknown sections are passed over", () => {
  expect(
    read(`% NPOIN= 7\n${su2.replace("NELEM=", "AOA_OFFSET = 0\nNELEM =")}FFD_CORNER_POINTS= 2\n0 0\n1 1\n`),
  ).toEqual(read(su2));
  expect(
    read(`# A mesh\n${medit.replace("Edges", 'Identifier\n"Edges of G"\nCorners 2 1 2 # Edges\nEdges')}`),
  ).toEqual(read(medit));
});

describe("the cases of fixtures/cases", () => {
  test.each([
    ["one-layer-extruded.msh", { area: expect.closeTo(3, 9) }],
    ["square.su2", { cells: 4, area: 2 }],
  ])("%s is read", (name, statistics) => expect(meshStatistics(caseMesh(name))).toMatchObject(statistics));

  test("small.msh.xz is said to be compressed", () =>
    expect(() => caseMesh("small.msh.xz")).toThrow(
      /^small.msh.xz: The file is compressed with xz. Unpack it with: xz -dk FILE$/,
    ));

  test("disc-not-subtracted.msh names two cells that lie on each other, and the cause", () => {
    expect(() => caseMesh("disc-not-subtracted.msh")).toThrow(
      /element 133 near \(0.87\d+, 0.5\) and element 89 near \(0.75\d+, 0.58\d+\) overlap. One surface lies in/,
    );
  });
});

test("what a file holds and the solver leaves out is named, also after saving a project", () => {
  for (const name of ["ascii22.msh", "ascii41.msh", "binary22-order2.msh", "binary41-parametric.msh"]) {
    const mesh = read(fixture(name));
    const said = mesh.remarks.join(" ");
    for (const remark of [
      /Periodicity is left out: "inlet" and "outlet"/,
      /"seam" is left out/,
      /points.*"origin"/,
      /"fluid" and "quadrilaterals"/,
    ])
      expect(said, name).toMatch(remark);
    expect(said.includes("higher order")).toBe(name.includes("order2"));
    const project = gzipSync(writeProject({ link: "v=1", mesh }));
    expect(readProjectOrMesh({ bytes: project, name: "saved" }).mesh).toEqual(mesh);
  }
  expect(read(su2.replace("inlet", "Periodic_1")).remarks).toEqual([
    expect.stringMatching(/Periodicity.*"Periodic_1"/),
  ]);
  const tied = `${su2.replace("NMARK= 3", "NMARK= 4")}MARKER_TAG= SEND_RECEIVE\nMARKER_ELEMS= 1\nSEND_TO= 1\n1 4 0\n`;
  expect(read(tied).remarks).toEqual([expect.stringContaining("Periodicity is left out")]);
  expect(read(`NZONE= 2\nIZONE= 1\n${su2}IZONE= 2\n${su2}`).remarks).toEqual([
    expect.stringContaining("several zones"),
  ]);
});

describe("a damaged file gets a message with the cause and the place", () => {
  test.each([
    [su2.replace("NELEM= 12", "NELEM= 11"), /holds more than its header says \(line 14, in NELEM\)/],
    [
      su2.replace("NELEM= 12", "NELEM= 13"),
      /header claims more than the section holds \(line 15, in NELEM\)/,
    ],
    [
      su2.replace("NPOIN= 15", "NPOIN= 16"),
      /header claims more than the section holds \(line 31, in NPOIN\)/,
    ],
    [
      su2.replace("NELEM= 12", "NELEM= 4000000000"),
      /claims 4,000,000,000 elements, more than the file holds/,
    ],
    [su2.replace("NELEM= 12", "NELEM= 2000001") + " ".repeat(9e6), /limit is 2,000,000/],
    [su2.replace("\n9 0 ", "\n10 0 "), /3D: it has tetrahedra \(line 3/],
    [su2.replace("\n9 0 ", "\n9 77 "), /Element 0 refers to node 77/],
    [su2.replace("\n0 0 0", "\n0,5 0 0"), /found "0,5" \(line 16, in NPOIN\)/],
    [freeFem.replace("9 8 8", "9 9 8"), /too few numbers for triangle 9 \(line 19/],
    [freeFem.replace("9 8 8", "9 8 7"), /holds more than its first line says/],
    [freeFem.replace("0 0 3", "0.5 0 0 3"), /3D/],
    [medit.replace("End", "Tetrahedra 1 1 2 3 4 0 End"), /3D: it has Tetrahedra/],
    [medit.replace(/Vertices\s+15/, "Vertices 16"), /header claims more than the section holds/],
    [sample("two-layers.msh"), /3D: its hexahedra are not a single layer/],
    [gzipSync(su2).subarray(0, -9), /gzip file is cut off or damaged/],
    // Without compression, one changed digit would still give a mesh.
    [
      Buffer.from(gzipSync(su2, { level: 0 }).toString("latin1").replace("2 1 ", "3 1 "), "latin1"),
      /damaged/,
    ],
  ])("case %#", (content, message) => expect(() => read(content)).toThrow(message));
});

test("gzip may have several members, and the unpacked size counts", () => {
  expect(read(Buffer.concat([gzipSync(su2.slice(0, 99)), gzipSync(su2.slice(99))]))).toEqual(read(su2));
  const bomb = Buffer.concat(Array(151).fill(gzipSync(Buffer.alloc(1e6, " "))));
  expect(() => read(bomb)).toThrow(/Unpacked, .* limit of 150 MB/);
});

test.each([
  ['(0 "Grid:")\n(2 2)\n', /a Fluent mesh/],
  ["# vtk DataFile Version 2.0\n", /a VTK file.*-i vtk/],
  ['<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid">', /a VTK file.*-i vtu/],
  ["MFEM mesh v1.0\n\ndimension\n2\n", /an MFEM mesh/],
  ['<?xml version="1.0"?>\n<dolfin xmlns:dolfin="">', /a dolfin XML mesh/],
  ["** A comment\n*Heading\n", /an Abaqus input file/],
  ["version https://git-lfs.github.com/spec/v1\n", /Git LFS pointer.*git lfs pull/],
  ["\n<!DOCTYPE html><p>$MeshFormat", /a web page/],
  [sample("channel.geo"), /geometry, not yet a mesh/],
  ["PK\x03\x04", /a zip archive/],
  ["\x07\x08\x01\x02", /holds binary data.$/],
])("another format is named, case %#", (content, message) => expect(() => read(content)).toThrow(message));

test("a file with random damage gives a sound mesh or an InputError of one line", () => {
  const gmsh = ["ascii22", "ascii41", "ascii41-partitioned", "binary22-order2", "binary41-parametric"];
  const files = [
    ...gmsh.map((name) => fixture(`${name}.msh`)),
    ...FORMATS.map(sample),
    gzipSync(sample("channel.su2")),
    fixtureFile("cases/embedded-plate.msh"),
  ];
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc
      .constantFrom(
        "-1",
        "0",
        "7",
        "\n",
        " ",
        "1e308",
        "99999999999",
        "$",
        "$Nodes\n",
        "=",
        "%",
        "#",
        "\nNPOIN= 2\n",
        "\nEdges 1 ",
      )
      .map((text) => Buffer.from(text)),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(99999)), fc.option(fc.nat(9), { freq: 2 }), insertion);
  const outcomes = { read: 0, refused: 0 };
  fc.assert(
    fc.property(fc.constantFrom(...files), fc.array(edit, { minLength: 1, maxLength: 3 }), (file, edits) => {
      const damaged = edits.reduce((bytes, [place, removed, inserted]) => {
        const at = place % bytes.length;
        return Buffer.concat([
          bytes.subarray(0, at),
          inserted,
          bytes.subarray(at + (removed ?? inserted.length)),
        ]);
      }, file);
      try {
        const statistics = meshStatistics(read(damaged));
        outcomes.read++;
        return statistics.areaMin > 0 && Object.values(statistics).every(Number.isFinite);
      } catch (error) {
        outcomes.refused++;
        return error instanceof InputError && /^.{20,500}$/.test(error.message);
      }
    }),
    { seed: 7, numRuns: 2000 },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
});
