import { boundingBox } from "./mesh.ts";

/** A connected piece of the boundary between corners, or between changes of physical group. */
export interface BoundaryPart {
  /** No other part and no group of other parts has it. */
  name: string;
  /** The physical groups that hold this part. */
  groups: string[];
  /** Its vertices in order, with the mesh on the left. A closed part ends where it starts. */
  path: Int32Array;
  /** A thin wall has the mesh on both sides, each of which is a part with vertices of its own. */
  on: "outline" | "hole" | "thin wall";
}

/** A checked mesh from a user's file, in the file's units. Plain data. */
export interface ImportedMesh {
  name: string;
  /** As in `Mesh`. Every vertex belongs to a cell. */
  points: Float64Array;
  cells: Int32Array;
  /** They cover the boundary, each edge once. */
  parts: BoundaryPart[];
  /** What the user should know about how the file was read. */
  remarks: string[];
}

/** The points, centred and scaled uniformly so that they just fit into [−1, 1]². */
export function scaledPoints({ points }: Pick<ImportedMesh, "points">): Float64Array {
  const { xMin, xMax, yMin, yMax } = boundingBox(points);
  const half = Math.max(xMax - xMin, yMax - yMin) / 2;
  // Subtracting a corner is exact under a large offset, which subtracting the rounded centre would not be.
  const corner = [xMin, yMin];
  const centre = [(xMax - xMin) / 2, (yMax - yMin) / 2];
  return points.map((value, at) => (value - corner[at % 2] - centre[at % 2]) / half);
}
