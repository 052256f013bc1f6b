import { resolveSettings } from "../../scenes/resolve.ts";
import { finish } from "../../solver/task.ts";
import { solveCase } from "../solveCase.ts";

export const solved = (settings, options = {}) => finish(solveCase(resolveSettings(settings), options));

export const relativeError = (found, wanted) => Math.abs(found / wanted - 1);
