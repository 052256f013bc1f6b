import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../solver/inputError.ts";
import { fixture, grid, moved, readSketch } from "./gmsh/testing/meshes.ts";
import { writeProject } from "./project.ts";
import { readProjectOrMesh } from "./projectOrMesh.ts";

const read = (text, encoding = "utf8") =>
  readProjectOrMesh({ bytes: Buffer.from(text, encoding), name: "saved.json" });
const { mesh: plate } = readProjectOrMesh({ bytes: fixture("ascii41.msh"), name: "plate.msh" });
const link = "v=1&scene=mesh&inflow=lower%20wall&shape=x%5E2%20%2B%20y";
const saved = writeProject({ link, mesh: plate });

test("a project comes back exactly, in UTF-8 or UTF-16", () => {
  expect(read(saved)).toEqual({ link, mesh: plate });
  expect(read(`\ufeff${saved.replaceAll("\n", "\r\n")}`, "utf16le")).toEqual({ link, mesh: plate });
  expect(read(writeProject({ link }))).toEqual({ link });
});

test("awkward names and far-off coordinates come back too", () => {
  const groups = Object.fromEntries([
    [
      "z, <i>",
      [
        [1, 2],
        [2, 4],
      ],
    ],
    [
      "__proto__",
      [
        [2, 4],
        [4, 3],
      ],
    ],
    ["none", [[1, 2]]],
  ]);
  const mesh = readSketch({ ...moved(grid(1, 1), (x, y) => [1e6 + x / 3e3, y / 7e3]), groups });
  expect(read(writeProject({ link, mesh })).mesh).toEqual(mesh);
});

test("a file of version 1 opens", () => {
  const { link, mesh } =
    read(`{"format": "anisolab-project", "version": 1, "settings": {"scene": "mesh", "gamma": 0.1},
    "mesh": {"name": "one", "points": [[0, 0], [1, 0], [0, 1]], "cells": [[0, 1, 2]], "groups": {"in": [[0, 2]]}}}`);
  expect(link).toBe("scene=mesh&gamma=0.1");
  expect(mesh.parts.map(({ name }) => name)).toContain("in");
});

test.each([
  [saved.slice(0, -30), /^saved.json: .*cut off/],
  ['{"name": "other"}', /neither a mesh nor an Anisolab project/],
  [saved.replace('"version": 1', '"version": 2'), /newer Anisolab \(file version 2/],
  [saved.replace('"points":[[0,0]', '"points":[[0,null]'), /mesh.points\[0\] must hold 2 finite numbers/],
  [saved.replace('"cells":[[0,', '"cells":[[35,'), /mesh.cells\[0\] must hold 3 or 4 indices/],
  [saved.replace('"points":[[0,0]', '"points":[[0.3,0.2]'), /not convex/],
])("a damaged or newer file gets a message, case %#", (text, message) =>
  expect(() => read(text)).toThrow(message),
);

test("any value in any place is read or refused with an InputError", () => {
  const places = [
    "version",
    "settings",
    "settings.scene",
    "mesh",
    "mesh.name",
    "mesh.points",
    "mesh.points.3",
    "mesh.points.3.1",
    "mesh.cells",
    "mesh.cells.5",
    "mesh.cells.5.0",
    "mesh.groups",
    "mesh.groups.inlet",
    "mesh.groups.inlet.0.1",
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...places),
      fc.oneof(fc.jsonValue(), fc.integer({ min: -2, max: 40 })),
      (place, value) => {
        const data = JSON.parse(saved);
        const keys = place.split(".");
        keys.slice(0, -1).reduce((part, key) => part[key], data)[keys.at(-1)] = value;
        try {
          return typeof read(JSON.stringify(data)).link === "string";
        } catch (error) {
          return error instanceof InputError;
        }
      },
    ),
    { seed: 5, numRuns: 500 },
  );
});
