/** The link parameter of an embedded app. */
import { switchParam } from "./param.ts";

export interface EmbedParams {
  /** For a frame on a course page: one view, without the top bar's menus. */
  embed: boolean;
}

export const EMBED_PARAMS = { embed: { ...switchParam(false), global: true } };
