import { type ComponentType, lazy } from "react";
import type { ViewName } from "../../store/viewRules.ts";
import { Explore } from "../views/explore/Explore.tsx";

/** Each fills the window under the top bar. All but the first are loaded when they are opened. */
export const VIEWS: Record<ViewName, ComponentType> = {
  explore: Explore,
  compare: lazy(() => import("../views/compare/Compare.tsx")),
  studies: lazy(() => import("../views/studies/Studies.tsx")),
  flow: lazy(() => import("../views/flow/FlowView.tsx")),
  lessons: lazy(() => import("../views/lessons/LessonsView.tsx")),
};
