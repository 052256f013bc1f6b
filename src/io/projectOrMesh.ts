import { looksLikeProject, type Project, readProject } from "./project.ts";
import { readMesh, unpacked } from "./readMesh.ts";

/** Tells the two kinds of file apart by their content. A mesh gives no link. */
export function readProjectOrMesh({
  bytes: file,
  name,
}: {
  bytes: Uint8Array;
  name: string;
}): Partial<Project> {
  const bytes = unpacked(file, name);
  return looksLikeProject(bytes) ? readProject(bytes, name) : { mesh: readMesh(bytes, name) };
}
