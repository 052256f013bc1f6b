import { type ComponentType, lazy } from "react";
import type { ViewName } from "../../store/viewRules.ts";
import { Explore } from "../views/explore/Explore.tsx";

interface View {
  label: string;
  /** Fills the window under the top bar, usually with a `Workbench`. */
  Component: ComponentType;
}

/** All but the first are loaded when they are opened. */
export const VIEWS: Record<ViewName, View> = {
  explore: { label: "Explore", Component: Explore },
  compare: { label: "Compare", Component: lazy(() => import("../views/compare/Compare.tsx")) },
  studies: { label: "Studies", Component: lazy(() => import("../views/studies/Studies.tsx")) },
  flow: { label: "Flow", Component: lazy(() => import("../views/flow/FlowView.tsx")) },
  lessons: { label: "Lessons", Component: lazy(() => import("../views/lessons/LessonsView.tsx")) },
};
