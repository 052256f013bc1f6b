import { readFileSync } from "node:fs";
import { readMesh } from "../readMesh.ts";

export const fixtureFile = (path: string) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url));

/** One of the small meshes of fixtures/cases, whose README has the right answers. */
export const caseMesh = (name: string) => readMesh(fixtureFile(`cases/${name}`), name);
