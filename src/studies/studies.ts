import { convergence } from "./definitions/convergence.ts";
import { gamma } from "./definitions/gamma.ts";
import { orders } from "./definitions/orders.ts";
import { stability } from "./definitions/stability.ts";
import { sweep } from "./definitions/movingCircle.ts";
import { table1 } from "./definitions/table1.ts";
import { table2 } from "./definitions/table2.ts";
import { table3 } from "./definitions/table3.ts";
import { table4 } from "./definitions/table4.ts";
import { methods } from "./definitions/whichMethod.ts";

export const STUDIES = {
  table1,
  table2,
  table3,
  table4,
  sweep,
  methods,
  orders,
  stability,
  gamma,
  convergence,
};
export type StudyName = keyof typeof STUDIES;
export const STUDY_NAMES = Object.keys(STUDIES) as StudyName[];
