import type { ImportedMesh } from "../../../solver/mesh/importedMesh.ts";
import { useStore } from "../../../store/store.ts";
import { BoundarySection } from "./BoundarySection.tsx";
import { QualitySection } from "./QualitySection.tsx";

export default function MeshSections({ mesh }: { mesh: ImportedMesh }) {
  const isFlow = useStore((state) => state.settings.problem === "flow");
  return (
    <>
      {isFlow && <BoundarySection mesh={mesh} />}
      <QualitySection mesh={mesh} />
    </>
  );
}
