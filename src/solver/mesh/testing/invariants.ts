import { expect } from "vitest";
import { boundingBox, cellArea } from "../mesh.ts";
import { meshStatistics } from "../quality.ts";
import { isInterfaceEdge } from "../topology.ts";

/** What every patch mesh must satisfy: it tiles its box, and only the box's border is boundary. */
export function expectValidPatchMesh(mesh, largestAngle = 144) {
  const box = boundingBox(mesh.points);
  const { area, angleMax } = meshStatistics(mesh);
  expect(area / ((box.xMax - box.xMin) * (box.yMax - box.yMin))).toBeCloseTo(1, 12);
  expect(angleMax).toBeLessThanOrEqual(largestAngle);
  expect([...mesh.fluid.keys()].filter((cell) => !(cellArea(mesh, cell) > 0))).toEqual([]);

  const loose = [];
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    const ends = [...mesh.edges.vertices.subarray(2 * edge, 2 * edge + 2)];
    const along = (axis, value) => ends.every((vertex) => mesh.points[2 * vertex + axis] === value);
    const onBorder = along(0, box.xMin) || along(0, box.xMax) || along(1, box.yMin) || along(1, box.yMax);
    if (onBorder !== mesh.edges.sides[2 * edge + 1] < 0) loose.push(edge);
    // In a cut patch the fluid ends on the curve, and nowhere else.
    const [first, second] = mesh.edges.sides.subarray(2 * edge, 2 * edge + 2);
    const withinPatch = isInterfaceEdge(mesh, edge) && mesh.patch[first >> 2] === mesh.patch[second >> 2];
    if (withinPatch && !ends.every((vertex) => mesh.onCurve[vertex])) loose.push(edge);
  }
  expect(loose).toEqual([]);
  expect(mesh.vertexCount - mesh.edges.count + mesh.cellCount).toBe(1);
}
