import { ball } from "./definitions/ball.ts";
import { choosingGamma } from "./definitions/choosingGamma.ts";
import { cutMesh } from "./definitions/cutMesh.ts";
import { equalOrder } from "./definitions/equalOrder.ts";
import { jumps } from "./definitions/jumps.ts";
import { oneSliver } from "./definitions/oneSliver.ts";
import { theorems } from "./definitions/theorems.ts";

/** In the order of the course, by the names that links use. */
export const LESSONS = {
  "equal-order": equalOrder,
  "cut-mesh": cutMesh,
  jumps,
  sliver: oneSliver,
  gamma: choosingGamma,
  theorems,
  ball,
};

type LessonName = keyof typeof LESSONS;
export const LESSON_NAMES = Object.keys(LESSONS) as LessonName[];
