import { type MouseEvent, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { formatCount } from "../../../notation/numbers.ts";
import { partsByName, type Role, ROLES } from "../../../solver/mesh/imported/boundaryRoles.ts";
import { type ImportedMesh, scaledPoints } from "../../../solver/mesh/importedMesh.ts";
import { boundingBox } from "../../../solver/mesh/mesh.ts";
import { useStore } from "../../../store/store.ts";
import { Labelled, Segmented } from "../../kit/controls/Choice.tsx";
import { Remark } from "../../kit/workbench/Lead.tsx";
import { Section } from "../../kit/workbench/Workbench.tsx";
import { currentRoles, setRole, useBrush } from "./boundaryEditing.ts";
import styles from "./mesh.module.css";
import { paintBoundary } from "./tapBoundary.ts";

const MOST_ROWS = 60;
const LABELS = { wall: "Wall", inflow: "Inflow", outflow: "Outflow" };
const OPTIONS = ROLES.map((value) => ({ value, label: LABELS[value] }));

function paintAt({ currentTarget, clientX, clientY }: MouseEvent<SVGSVGElement>): void {
  const toDrawing = currentTarget.getScreenCTM()?.inverse();
  if (!toDrawing) return;
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
  paintBoundary({ kind: "tap", point: [x, -y], pixel: [toDrawing.a, toDrawing.d] });
}

/** The outline in the colours of the roles. It can be clicked even while no flow can be solved. */
function BoundaryMap({ mesh, roles, pointedAt }: { mesh: ImportedMesh; roles: Role[]; pointedAt: number[] }) {
  const { paths, viewBox } = useMemo(() => {
    const points = scaledPoints(mesh);
    const place = (vertex: number) =>
      `${points[2 * vertex].toFixed(4)} ${(-points[2 * vertex + 1]).toFixed(4)}`;
    const { xMax, yMax } = boundingBox(points);
    const [width, height] = [xMax + 0.08, yMax + 0.08];
    return {
      paths: mesh.parts.map(({ path }) => `M${Array.from(path, place).join("L")}`),
      viewBox: `${-width} ${-height} ${2 * width} ${2 * height}`,
    };
  }, [mesh]);
  return (
    <svg
      className={styles.map}
      viewBox={viewBox}
      role="img"
      aria-label="Map of the boundary"
      onClick={paintAt}
    >
      <path data-role="pointed" d={pointedAt.map((part) => paths[part]).join("")} />
      {ROLES.map((role) => (
        <path key={role} data-role={role} d={paths.filter((_, part) => roles[part] === role).join("")} />
      ))}
    </svg>
  );
}

export function BoundarySection({ mesh }: { mesh: ImportedMesh }) {
  const openings = useStore(useShallow(({ settings: { inflow, outflow } }) => ({ inflow, outflow })));
  const brush = useBrush((state) => state.role);
  const [pointedAt, setPointedAt] = useState<string>();
  const roles = useMemo(() => currentRoles(mesh, openings), [mesh, openings]);
  const byName = useMemo(() => partsByName(mesh.parts), [mesh]);
  const rows = useMemo(
    () => [...byName].slice(0, MOST_ROWS).sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })),
    [byName],
  );
  return (
    <Section title="Boundary">
      <Labelled title="Click a side, here or in a pane, to make it">
        <Segmented
          label="Role for clicked sides"
          options={OPTIONS}
          value={brush}
          onChange={(role) => useBrush.setState({ role })}
        />
      </Labelled>
      <BoundaryMap mesh={mesh} roles={roles} pointedAt={byName.get(pointedAt ?? "") ?? []} />
      <ul className={styles.parts} aria-label="Boundary parts">
        {rows.map(([name, parts]) => {
          const role = ROLES.find((role) => parts.every((part) => roles[part] === role));
          const [point, leave] = [() => setPointedAt(name), () => setPointedAt(undefined)];
          return (
            <li
              key={name}
              data-role={role}
              onPointerEnter={point}
              onFocus={point}
              onPointerLeave={leave}
              onBlur={leave}
            >
              <span title={name}>{name}</span>
              <Segmented
                label={name}
                options={OPTIONS}
                value={role}
                onChange={(chosen) => chosen && setRole(mesh, parts, chosen)}
              />
            </li>
          );
        })}
      </ul>
      {byName.size > MOST_ROWS && (
        <Remark>The other {formatCount(byName.size - MOST_ROWS)} parts can be clicked.</Remark>
      )}
    </Section>
  );
}
