import { useMemo } from "react";
import { formatCount, formatNumber } from "../../../notation/numbers.ts";
import { fitBox, HOME_CAMERA, sidesByLength } from "../../../render/camera.ts";
import { isOwn } from "../../../scenes/own/withOwnProblem.ts";
import { type ImportedMesh, scaledPoints } from "../../../solver/mesh/importedMesh.ts";
import { boundingBox, cellCentre } from "../../../solver/mesh/mesh.ts";
import { isTooWide } from "../../../solver/mesh/imported/cellShapes.ts";
import { ANGLE_BOUND, aspectRatio, largestAngle, meshStatistics } from "../../../solver/mesh/quality.ts";
import { setParams, useStore } from "../../../store/store.ts";
import { formatRatio } from "../../kit/format.ts";
import { Remark, TextButton } from "../../kit/workbench/Lead.tsx";
import { Section } from "../../kit/workbench/Workbench.tsx";
import { Histogram, type HistogramAxis } from "./Histogram.tsx";
import styles from "./mesh.module.css";

const ANGLE_AXIS: HistogramAxis = {
  bins: 40,
  placeOf: (angle) => (angle - 60) / 120,
  valueAt: (place) => 60 + 120 * place,
  ticks: [60, 90, 120, ANGLE_BOUND, 180],
  format: (angle) => `${Math.round(angle)}°`,
};

function aspectAxis(largest: number): HistogramAxis {
  const decades = Math.max(1, Math.ceil(Math.log10(largest) - 1e-6));
  const step = Math.ceil(decades / 4);
  return {
    bins: decades * Math.round(36 / decades),
    placeOf: (aspect) => Math.log10(aspect) / decades,
    valueAt: (place) => 10 ** (place * decades),
    ticks:
      decades === 1
        ? [1, 2, 5, 10]
        : Array.from({ length: Math.floor(decades / step) + 1 }, (_, k) => 10 ** (k * step)),
    format: (aspect) => (aspect < 1e5 ? formatRatio(aspect).replace(/\.0$/, "") : formatNumber(aspect, 1)),
  };
}

function showCell(mesh: ImportedMesh, cell: number): void {
  const scaled = { cells: mesh.cells, points: scaledPoints(mesh) };
  const [x, y] = cellCentre(scaled, cell);
  const reach = 1.5 * sidesByLength(scaled, cell)[2].length;
  const box = { xMin: x - reach, xMax: x + reach, yMin: y - reach, yMax: y + reach };
  const fitted = fitBox(HOME_CAMERA, box, boundingBox(scaled.points));
  setParams({ camera: { x: fitted.x, y: fitted.y, zoom: fitted.zoom }, surface: false });
}

function measure(mesh: ImportedMesh) {
  const statistics = meshStatistics(mesh);
  const [aspects, angles] = [aspectRatio, largestAngle].map((of) =>
    new Float64Array(statistics.cells).map((_, cell) => of(mesh, cell)),
  );
  const triangles = mesh.cells.reduce((sum, vertex) => sum + Number(vertex < 0), 0);
  const widest = angles.reduce((best, angle, cell) => (angle > angles[best] ? cell : best), 0);
  return {
    ...statistics,
    aspects,
    angles,
    triangles,
    widest,
    axis: aspectAxis(statistics.aspectMax),
    box: boundingBox(mesh.points),
  };
}

/** What the mesh is like, in the file's units. It needs no solve. */
export function QualitySection({ mesh }: { mesh: ImportedMesh }) {
  const threshold = useStore((state) => state.settings.anisotropicAbove);
  const isScaled = useStore((state) => !isOwn(state.settings));
  const measured = useMemo(() => measure(mesh), [mesh]);
  const { cells, triangles, box, widest } = measured;
  const facts = {
    Triangles: formatCount(triangles),
    Quadrilaterals: formatCount(cells - triangles),
    Size: `${formatNumber(box.xMax - box.xMin)} × ${formatNumber(box.yMax - box.yMin)}`,
    Area: formatNumber(measured.area, 6),
    Edges: `${formatNumber(measured.edgeMin)} to ${formatNumber(measured.edgeMax)}`,
    "Largest aspect ratio": formatRatio(measured.aspectMax),
    "Largest angle": `${measured.angleMax.toFixed(1)}°`,
  };
  return (
    <Section title="Mesh">
      <strong className={styles.name}>{mesh.name}</strong>
      <Histogram
        title="Aspect ratios"
        values={measured.aspects}
        axis={measured.axis}
        bound={threshold}
        verdict="anisotropic"
        tone="accent"
      />
      <Histogram
        title="Largest angles"
        values={measured.angles}
        axis={ANGLE_AXIS}
        bound={ANGLE_BOUND}
        verdict={`past ${ANGLE_BOUND}°`}
        tone="danger"
      />
      {isTooWide(mesh, widest) && (
        <Remark>
          The method’s error bounds grow as angles near 180°.{" "}
          <TextButton onClick={() => showCell(mesh, widest)}>Show the worst</TextButton>
        </Remark>
      )}
      <dl className={styles.facts}>
        {Object.entries(facts).map(([label, text]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {isScaled && (
        <Remark>
          These are in the file’s units. The pictures show the mesh scaled into (−1, 1)², except in your own
          problem.
        </Remark>
      )}
    </Section>
  );
}
