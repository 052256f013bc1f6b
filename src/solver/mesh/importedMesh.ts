/** A checked mesh from a user's file, in the file's units. Plain data. */
export interface ImportedMesh {
  name: string;
  points: Float64Array;
  cells: Int32Array;
}
