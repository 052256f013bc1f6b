/** Small meshes as Gmsh files. Nodes and elements are numbered from 1 in the order given. */
import { readFileSync } from "node:fs";
import { readMesh } from "../../readMesh.ts";

interface Sketch {
  points: number[][];
  cells: number[][];
  /** Lines by the name of their physical group. */
  groups?: Record<string, number[][]>;
}

export const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

export function gmshText({ points, cells, groups = {} }: Sketch): string {
  const section = (name: string, rows: string[]) =>
    `$${name}\n${[rows.length, ...rows].join("\n")}\n$End${name}\n`;
  const elements = [
    ...cells.map((cell) => `${cell.length - 1} 0 ${cell.join(" ")}`),
    ...Object.values(groups).flatMap((lines, k) => lines.map((line) => `1 2 ${k + 1} 1 ${line.join(" ")}`)),
  ];
  return [
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n",
    section(
      "PhysicalNames",
      Object.keys(groups).map((name, k) => `1 ${k + 1} "${name}"`),
    ),
    section(
      "Nodes",
      points.map(([x, y, z = 0], k) => `${k + 1} ${x} ${y} ${z}`),
    ),
    section(
      "Elements",
      elements.map((element, k) => `${k + 1} ${element}`),
    ),
  ].join("");
}

export const readText = (text: string) => readMesh(Buffer.from(text), "test.msh");
export const readSketch = (sketch: Sketch) => readText(gmshText(sketch));

/** Unit squares over [0, columns] × [0, rows], less those that `keep` refuses. */
export function grid(
  columns: number,
  rows: number,
  keep: (i: number, j: number) => boolean = () => true,
): Sketch {
  const node = (i: number, j: number) => 1 + j * (columns + 1) + i;
  const sketch: Sketch = { points: [], cells: [] };
  for (let j = 0; j <= rows; j++) {
    for (let i = 0; i <= columns; i++) {
      sketch.points.push([i, j]);
      if (i < columns && j < rows && keep(i, j))
        sketch.cells.push([node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)]);
    }
  }
  return sketch;
}

export const moved = (sketch: Sketch, move: (x: number, y: number) => number[]): Sketch => ({
  ...sketch,
  points: sketch.points.map(([x, y]) => move(x, y)),
});

export const turned = (sketch: Sketch, angle: number) =>
  moved(sketch, (x, y) => [
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ]);

/** Both in one file, with no node in common. */
export const together = (first: Sketch, second: Sketch): Sketch => ({
  points: [...first.points, ...second.points],
  cells: [...first.cells, ...second.cells.map((cell) => cell.map((node) => node + first.points.length))],
});
