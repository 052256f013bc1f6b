import { resolve } from "node:path";

/** The built site under test. */
export const SITE = resolve(process.env.ANISOLAB_SITE ?? "dist/site");
export const PORT = Number(process.env.ANISOLAB_PORT ?? 4179);
/** The site must work under any path, so the tests never serve it from the root. */
export const BASE_PATH = "/course/anisolab/";
