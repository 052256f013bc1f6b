import { ArrowLeft } from "lucide-react";
import { useMemo, useState } from "react";
import { formatTyped } from "../../../../notation/numbers.ts";
import { parseInRange } from "../../../../settings/parse.ts";
import { CUT_TYPES } from "../../../../solver/mesh/mesh.ts";
import { ANGLE_BOUND } from "../../../../solver/mesh/quality.ts";
import type { CutPoints } from "../../../../store/instrumentParams.ts";
import { setParams } from "../../../../store/store.ts";
import { Button } from "../../../kit/controls/Button.tsx";
import { Select } from "../../../kit/controls/Choice.tsx";
import { linearScale } from "../../../kit/controls/scales.ts";
import { Slider } from "../../../kit/controls/Slider.tsx";
import { Subscripts } from "../../../kit/controls/Subscripts.tsx";
import { formatRatio } from "../../../kit/format.ts";
import { Remark } from "../../../kit/workbench/Lead.tsx";
import { Section, Workbench } from "../../../kit/workbench/Workbench.tsx";
import { Figures } from "../../../parts/solve/Readouts.tsx";
import { AnglePlot } from "./AnglePlot.tsx";
import { contrastAt, type LabCell, labPatch, type LabPatch, mostOf } from "./labPatch.ts";
import { PatchFigure, POINT_NAMES } from "./PatchFigure.tsx";
import styles from "./patchLab.module.css";
import { SideTable } from "./SideTable.tsx";

const BORDER = linearScale(0, 4, 0.01);

/** One cut of each type, in the order of CUT_TYPES. */
const EXAMPLES: CutPoints[] = [
  [2.3, 0.92],
  [3.15, 0.85],
  [2.3, 0],
  [0, 2],
];

const NOTES = [
  "A and B lie on one side. The line only touches the patch, which keeps its four quadrilaterals.",
  "The centre node goes to the middle of the cut, and all diagonals run the same way.",
  "The centre node goes to where the lines between opposite edge nodes cross. The diagonals follow the cut.",
  "The centre node goes to the middle of the cut. The free diagonals are those that keep angles smallest.",
  "No node moves, and the diagonals follow the cut.",
];

const setPoints = (patchLab: CutPoints | undefined) => setParams({ patchLab });
const contrastOf = ({ sides }: LabCell) => Math.max(...sides.map(contrastAt));

function PatchReadouts({ patch: { cells } }: { patch: LabPatch }) {
  const most = (size: (cell: LabCell) => number) => Math.max(...cells.map(size));
  const figures = [
    { key: "angle", label: "Largest angle", text: `${most(({ widest }) => widest.angle).toFixed(2)}°` },
    { key: "bound", label: "Bound", text: `${ANGLE_BOUND}°` },
    { key: "aspect", label: "Worst aspect", text: formatRatio(most(({ aspect }) => aspect)) },
    { key: "contrast", label: "Largest hₙ ratio", text: formatRatio(most(contrastOf)) },
  ];
  return (
    <section className={styles.readouts} aria-label="Readouts">
      <Figures figures={figures} />
    </section>
  );
}

/** One large patch, cut by a line through two points of its border. */
export default function PatchLab({ points }: { points: CutPoints }) {
  const patch = useMemo(() => labPatch(points), [points]);
  const { cells, cutType } = patch;
  const [choice, setChoice] = useState(-1);
  const chosen = cells[choice] ?? mostOf(cells, ({ aspect, fluid }) => (fluid ? aspect : 0));
  const move = (point: number, place: number) => setPoints(point ? [points[0], place] : [place, points[1]]);
  const cellOptions = [
    { value: "-1", label: "Thinnest fluid cell" },
    ...cells.map(({ fluid }, k) => ({
      value: String(k),
      label: `Cell ${k + 1}, ${fluid ? "fluid" : "hole"}`,
    })),
  ];
  return (
    <Workbench
      page
      main={POINT_NAMES.map((name, k) => (
        <Slider
          key={name}
          symbol={name}
          title="Place on the border"
          value={points[k]}
          scale={BORDER}
          format={formatTyped}
          parse={(text) => parseInRange(name, text, BORDER.min, BORDER.max)}
          onChange={(place) => move(k, place)}
        />
      ))}
      panelName="How to read it"
      panel={
        <Section title="How to read it">
          <Remark>
            Places count sides counter-clockwise from the lower left corner, so whole numbers are corners. The
            blue side of the cut is fluid.
          </Remark>
          <Remark>
            <Subscripts>
              Lengths are in units of H. The bars show h_n = |K|/|e| to scale on both sides of an edge. Tap a
              cell to see its own.
            </Subscripts>
          </Remark>
          <Remark>
            Bring a point close to a corner: cells get as thin as you like, but no angle passes the bound.
          </Remark>
        </Section>
      }
      readouts={<PatchReadouts patch={patch} />}
    >
      <div className={styles.lead}>
        <h2>Patch lab</h2>
        <span>Drag A and B along the border. They snap to its corners.</span>
        <Button icon={ArrowLeft} onClick={() => setPoints(undefined)}>
          Back to the scene
        </Button>
      </div>
      <div className={styles.bench}>
        <section className={styles.figure} aria-label="Patch">
          <div role="group" aria-label="Cut type" className={styles.types}>
            {EXAMPLES.map((example, k) => (
              <Button key={k} aria-pressed={cutType === k + 1} onClick={() => setPoints(example)}>
                {CUT_TYPES[k + 1].replace(/^./, (letter) => letter.toUpperCase())}
              </Button>
            ))}
          </div>
          <PatchFigure {...{ points, patch, chosen }} onChoose={setChoice} onMove={move} />
          <p role="status">{NOTES[cutType]}</p>
        </section>
        <section className={styles.facts} aria-label="Cell">
          <Select
            label="Cell to measure"
            variant="title"
            options={cellOptions}
            value={String(choice < cells.length ? choice : -1)}
            onChange={(value) => setChoice(Number(value))}
          />
          <SideTable cell={chosen} />
        </section>
        <section className={styles.facts} aria-label="Largest angle">
          <AnglePlot points={points} onPick={(place) => move(0, place)} />
        </section>
      </div>
    </Workbench>
  );
}
