import { lazy, Suspense } from "react";
import { needsMesh } from "../../../scenes/scenes.ts";
import { useStore } from "../../../store/store.ts";

const MeshSections = lazy(() => import("./MeshSections.tsx"));

/** The side panel's sections for an imported mesh, while one is on show. */
export function MeshPanel() {
  const mesh = useStore(({ imported, settings }) => (needsMesh(settings) ? imported : undefined));
  return <Suspense>{mesh && <MeshSections mesh={mesh} />}</Suspense>;
}
