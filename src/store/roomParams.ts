/** The link parameters of the classroom. */
import { switchParam } from "./param.ts";

export interface RoomParams {
  /** For a frame on a course page: one view, without the top bar's menus. */
  embed: boolean;
}

export const ROOM_PARAMS = { embed: { ...switchParam(false), global: true } };
