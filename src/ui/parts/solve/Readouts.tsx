import { formatCount, formatNumber } from "../../../notation/numbers.ts";
import type { Result } from "../../../run/result.ts";
import { DOUBTFUL_SENSITIVITY } from "../../../run/sensitivityNotice.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import type { ErrorNorms } from "../../../solver/analysis/errors.ts";
import { isStabilised } from "../../../solver/methods/methods.ts";
import { COMPONENTS, PRESSURE } from "../../../solver/solution.ts";
import { useStore } from "../../../store/store.ts";
import { formatDuration, formatRatio } from "../../kit/format.ts";
import { formatShare } from "../../kit/formatShare.ts";
import { mainPart } from "./mainPart.ts";
import styles from "./Readouts.module.css";
import { useSolve } from "./useSolve.ts";

interface Figure {
  /** Names the figure in the page, as `data-readout`. */
  key: string;
  label: string;
  /** Stands for the label where that has no room. */
  short?: string;
  hint?: string;
  /** Absent while there is no result. */
  text: string | undefined;
  warns?: boolean;
}

interface FiguresProps {
  title?: string;
  figures: Figure[];
  /** A phone or a projector shows these only when asked for more. */
  secondary?: true;
}

/** A row of labelled numbers whose places do not depend on their values. */
export function Figures({ title, figures, secondary }: FiguresProps) {
  return (
    <div className={styles.figures} style={{ flexGrow: figures.length }} data-secondary={secondary}>
      {title && <span className="small-heading">{title}</span>}
      <dl>
        {figures.map(({ key, label, short, hint, text, warns }) => (
          <div key={key} title={hint}>
            <dt data-short={short}>
              <span>{label}</span>
            </dt>
            <dd data-readout={key} data-warns={warns}>
              {text ?? "–"}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

const NORMS: [keyof ErrorNorms, string, string, string][] = [
  ["pressureL2", "Pressure L²", "p in L²", "‖p − pₕ‖ over the fluid"],
  ["pressureH1", "Pressure H¹", "p in H¹", "‖∇(p − pₕ)‖ over the fluid"],
  ["velocityL2", "Velocity L²", "v in L²", "‖v − vₕ‖ over the fluid"],
  ["velocityH1", "Velocity H¹", "v in H¹", "‖∇(v − vₕ)‖ over the fluid"],
];

const CONSTANTS = [
  ["infSup", "Stability", "β", "The inf-sup constant in the paper's norm, which includes H‖∇p‖"],
  ["infSupL2", "Stability L²", "β in L²", "The inf-sup constant in the classical norm, ‖∇v‖² + ‖p‖²"],
] as const;

export const FORCES = [
  ["drag", "Drag"],
  ["lift", "Lift"],
  ["pressureDifference", "Pressure difference"],
] as const;

function sensitivityFigure(result: Result | undefined): Figure {
  const { sensitivity, settings } = result ?? {};
  return {
    key: "sensitivity",
    label: "Sensitivity",
    hint: "How much of the pressure the stabilisation makes: ‖∂pₕ/∂ln γ‖ ÷ ‖pₕ‖. A warning, not a bound on the error",
    text: settings && !isStabilised(settings) ? "none" : formatShare(sensitivity),
    warns: (sensitivity ?? 0) > DOUBTFUL_SENSITIVITY,
  };
}

/** A mean below this share of the largest pressure is rounding noise. */
const NOISE = 1e-9;

function pressureFigures(result: Result): Figure[] {
  const part = mainPart(result);
  if (!part) return [];
  const hint = `The mean pressure on ${part.name}. The side panel has all parts of the boundary`;
  const largest = result.solution.values.reduce(
    (most, value, at) => (at % COMPONENTS === PRESSURE ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  const text = Math.abs(part.meanPressure) > NOISE * largest ? formatNumber(part.meanPressure, 4) : "0";
  return [{ key: "meanPressure", label: `Mean p, ${part.name}`, hint, text }];
}

/** The errors where the exact solution is known, else the forces or a pressure, and the sensitivity. */
export function Accuracy({ solve }: { solve: string }) {
  const result = useSolve(solve, (state) => state.complete);
  const hasExact = useStore((state) => {
    const { settings } = result ?? state;
    return SCENES[settings.scene].exact?.(settings) !== undefined;
  });
  const { errors, forces } = result ?? {};
  const figures: Figure[] = hasExact
    ? NORMS.map(([key, label, short, hint]) => ({
        key,
        label,
        short,
        hint,
        text: errors && formatNumber(errors[key]),
      }))
    : FORCES.flatMap(([key, label]) => (forces ? { key, label, text: formatNumber(forces[key], 4) } : []));
  if (result && !hasExact)
    figures.push(
      ...(forces ? [] : pressureFigures(result)),
      ...(result.steps ? [] : [sensitivityFigure(result)]),
    );
  for (const [key, label, short, hint] of CONSTANTS) {
    const constant = result?.[key];
    if (constant !== undefined) figures.push({ key, label, short, hint, text: formatNumber(constant) });
  }
  return figures.length > 0 && <Figures title={hasExact ? "Errors" : "Results"} figures={figures} />;
}

/** The strip under the stage. Its numbers fade while they are behind the settings for long. */
export function Readouts({ solve, accuracy = true }: { solve: string; accuracy?: boolean | "sensitivity" }) {
  const { result, worst, behind } = useSolve(solve, ({ complete, trueMesh, busy, progress }) => ({
    result: complete,
    worst: (trueMesh ?? complete)?.worst,
    behind: busy && (trueMesh !== undefined || progress !== undefined),
  }));
  const { solution, timings } = result ?? {};
  const figures = [
    { key: "unknowns", label: "Unknowns", text: solution && formatCount(solution.unknowns) },
    {
      key: "aspect",
      label: "Worst aspect",
      hint: "The largest ratio of longest to shortest edge in the fluid",
      text: worst && formatRatio(worst.aspect),
    },
    {
      key: "time",
      label: "Solve time",
      hint: "Mesh, assembly, factorisation and solve",
      text: timings && formatDuration(timings.total),
    },
    {
      key: "residual",
      label: "Residual",
      hint: "‖b − Ax‖ ÷ ‖b‖",
      text: solution && formatNumber(solution.residual, 2),
    },
  ];
  return (
    <section
      className={styles.readouts}
      aria-label="Readouts"
      data-behind={behind}
      data-line={accuracy !== true}
    >
      {accuracy === true && <Accuracy solve={solve} />}
      {accuracy === "sensitivity" && <Figures figures={[sensitivityFigure(result)]} />}
      <Figures title="System" figures={figures} secondary />
    </section>
  );
}
