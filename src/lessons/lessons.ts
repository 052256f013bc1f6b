import { ball } from "./definitions/ball.ts";
import { choosingGamma } from "./definitions/choosingGamma.ts";
import { cellSize } from "./definitions/cellSize.ts";
import { cutMesh } from "./definitions/cutMesh.ts";
import { equalOrder } from "./definitions/equalOrder.ts";
import { jumps } from "./definitions/jumps.ts";
import { leak } from "./definitions/leak.ts";
import { oneSliver } from "./definitions/oneSliver.ts";
import { street } from "./definitions/street.ts";
import { theorems } from "./definitions/theorems.ts";

/** In the order of the lecture, by the names that links use. */
const COURSE = {
  "equal-order": equalOrder,
  "cut-mesh": cutMesh,
  jumps,
  sliver: oneSliver,
  gamma: choosingGamma,
  theorems,
  ball,
};

/** Those beyond the lecture. */
const FURTHER = { leak, "cell-size": cellSize, street };

export const LESSONS = { ...COURSE, ...FURTHER };

export type LessonName = keyof typeof LESSONS;
export const LESSON_NAMES = Object.keys(LESSONS) as LessonName[];
export const COURSE_NAMES = Object.keys(COURSE) as LessonName[];
export const FURTHER_NAMES = Object.keys(FURTHER) as LessonName[];
