/** Reading and writing files. They have a worker of their own, so that the first picture does not wait for their code. */
import { bundle } from "../io/export/bundle.ts";
import { readProjectOrMesh } from "../io/projectOrMesh.ts";
import { inOneStep } from "./protocol.ts";

export const FILE_JOBS = { bundle, readFile: inOneStep(readProjectOrMesh) };
