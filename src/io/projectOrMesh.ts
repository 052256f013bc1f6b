import { readGmsh } from "./gmsh/readGmsh.ts";
import { looksLikeProject, type Project, readProject } from "./project.ts";

/** Tells the two kinds of file apart by their content. A Gmsh file gives no link. */
export function readProjectOrMesh({ bytes, name }: { bytes: Uint8Array; name: string }): Partial<Project> {
  return looksLikeProject(bytes) ? readProject(bytes, name) : { mesh: readGmsh(bytes, name) };
}
