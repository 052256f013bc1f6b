import { describe, expect, it } from "vitest";
import { solved } from "../../run/testing/solved.ts";
import { toCsv } from "../csv.ts";
import { FORMATS } from "./formats.ts";

const written = (format, result) =>
  FORMATS[format].files(result, "case", []).map(({ chunks }) => chunks.join(""));

function readArray(xml, name, Type) {
  const bytes = Buffer.from(new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(xml)[1], "base64");
  expect(bytes.readUInt32LE(0)).toBe(bytes.length - 4);
  return new Type(Uint8Array.from(bytes.subarray(4)).buffer);
}

describe("VTU", () => {
  it("holds the fluid's pressures to the last bit", () => {
    const result = solved({ H: 1 / 4 });
    const [xml] = written("vtu", result);
    expect(readArray(xml, "types", Uint8Array).length).toBe(
      result.solution.space.mesh.fluid.filter(Boolean).length,
    );
    expect(readArray(xml, "pressure", Float64Array)[0]).toBe(result.solution.values[2]);
    expect(readArray(xml, "velocity", Float64Array).every(Number.isFinite)).toBe(true);
  });

  it("orders a cubic quadrilateral's nodes as VTK does", () => {
    const [xml] = written("vtu", solved({ scene: "strip", H: 1, thin: 0.5, degree: 3 }));
    const points = readArray(xml, "points", Float64Array);
    const lattice = (node) => [0, 1].map((axis) => Math.round(6 * (points[3 * node + axis] + 1))).join("");
    const first = Array.from(readArray(xml, "connectivity", Int32Array).subarray(0, 16), lattice);
    expect(first.join(" ")).toBe("00 30 33 03 10 20 31 32 13 23 01 02 11 21 12 22");
  });
});

it("Matrix Market holds a system that the solution satisfies", () => {
  const result = solved({ scene: "layers", H: 1 / 2 }, { system: true });
  const [[sizes, ...entries], [, ...rhs]] = written("mtx", result).map((text) =>
    text
      .trim()
      .split("\n")
      .filter((line) => line[0] !== "%")
      .map((line) => line.split(" ").map(Number)),
  );
  expect(sizes).toEqual([193, 193, entries.length]);
  const { values, space } = result.solution;
  const isDirichlet = (node) => space.nodes[2 * node] === -1 || Math.abs(space.nodes[2 * node + 1]) === 1;
  const free = values.filter((_, at) => at % 3 === 2 || !isDirichlet(Math.floor(at / 3)));
  const residual = rhs.flat();
  for (const [row, column, value] of entries) residual[row - 1] -= value * free[column - 1];
  expect(Math.hypot(...residual)).toBeLessThan(1e-10 * Math.hypot(...rhs.flat()));
});

it("the drawing has one path per cell, and curves where cells are curved", () => {
  const result = solved({ H: 1 / 4, degree: 2 });
  const [svg] = written("svg", result);
  expect(svg.match(/<path/g).length).toBe(result.mesh.cells);
  expect(svg).toMatch(/\dQ\d/);
});

it("CSV has a row per node, and keeps text from running as a formula", () => {
  const rows = written("csv", solved({ scene: "layers", H: 1 }))[0]
    .trim()
    .split("\n");
  expect(rows.length).toBe(1 + 25);
  expect(rows[0]).toMatch(/^x,y,velocity_x,velocity_y,pressure,exact/);
  expect(toCsv([["=1+1", 'a,"b"', -1.5, NaN]])).toBe(`'=1+1,"a,""b""",-1.5,\n`);
});
