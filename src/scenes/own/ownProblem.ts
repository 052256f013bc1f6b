/** The user's own problem: a fluid, a force and conditions, in the mesh's own units. */
import { dependsOn } from "../../formula/formula.ts";
import { formatRounded } from "../../notation/numbers.ts";
import { type Clause, formulasOf, parseBoundary } from "../../settings/boundary.ts";
import type { Settings } from "../../settings/schema.ts";
import { InputError, type Notice } from "../../solver/inputError.ts";
import { listNames } from "../../solver/mesh/imported/limits.ts";
import { partsOf } from "../../solver/mesh/parts.ts";
import type { FlowProblem, SteadyProblem } from "../../solver/problems/flowProblem.ts";
import type { VectorFunction } from "../../solver/solution.ts";
import { clausesOfParts, conditionsInTime } from "./conditions.ts";
import { exactNotices } from "./exactNotices.ts";
import { finiteAt } from "./finite.ts";
import { boundarySides, hasStreamFunction, piecesOf, requireBalance, requireHeld } from "./solvability.ts";
import { typedSolution } from "./typedSolution.ts";

export const OWN_SETTINGS = ["viscosity", "density", "boundary", "force", "exact"] as const;
export type OwnSettings = Pick<Settings, (typeof OWN_SETTINGS)[number]>;
type Geometry = Pick<FlowProblem, "mesh" | "curve">;

export interface OwnFlow {
  /** The data at a time. Throws an InputError if they cannot hold then. With `exact`, `pressureReference` is that solution. */
  at(t: number): FlowProblem;
  /** Whether a formula has t in it. */
  changes: boolean;
  /** What was assumed or left out, and what is doubtful about the data at a time. */
  noticesAt(t: number): Notice[];
  /** Whether the flow has a stream function. */
  streamlines: boolean;
}

function assumptions(
  { mesh }: Geometry,
  ofParts: (Clause | undefined)[],
  { exact, force }: OwnSettings,
): string[] {
  const having = (kind?: string) =>
    partsOf(mesh).flatMap(({ name }, part) => (ofParts[part]?.condition.kind === kind ? [name] : []));
  const [unnamed, open] = [having(undefined), having("pressure")];
  const sentences = exact
    ? [
        unnamed[0] && `The exact solution gives the velocity at ${listNames(unnamed)}.`,
        open[0] &&
          `The exact solution gives the traction at ${listNames(open)}, in place of the typed pressure.`,
        force && "The load follows from the exact solution, so force is left out.",
      ]
    : [
        unnamed[0] && `Assumed: a wall at ${listNames(unnamed)}.`,
        !force &&
          having("velocity").length + having("parabola").length + open.length === 0 &&
          "Nothing drives the flow. Give a part a velocity or a pressure, or set a force.",
      ];
  const text = sentences.filter(Boolean).join(" ");
  return text ? [text] : [];
}

/** In a flow that is not `steady`, the load of an exact solution has ρ ∂t v in it, and inertia holds the velocity. */
export function ownFlow(geometry: Geometry, settings: OwnSettings, steady: boolean): OwnFlow {
  const { mesh, curve } = geometry;
  const { viscosity, density } = settings;
  const clauses = parseBoundary(settings.boundary);
  const ofParts = clausesOfParts(partsOf(mesh), clauses);
  const exact = typedSolution(settings.exact);
  const force = settings.force && !exact ? formulasOf(settings.force, 2, "The force") : [];
  const conditionsAt = conditionsInTime(mesh, ofParts, exact);
  const formulas = [...force, ...(exact?.formulas ?? []), ...clauses.flatMap((c) => c.condition.formulas)];

  function loadAt(t: number): VectorFunction | undefined {
    if (exact || force.length === 0) return exact?.load(settings, t, steady);
    const [fx, fy] = force.map((formula) => finiteAt(formula, t));
    return (x, y, out) => {
      out[0] = fx(x, y);
      out[1] = fy(x, y);
    };
  }
  function inspect(t: number) {
    const conditions = conditionsAt(t);
    const sides = boundarySides(mesh, conditions);
    const pieces = piecesOf(mesh, sides);
    const doubts = () => (exact ? exactNotices(mesh, sides, exact.at(t)) : []);
    try {
      const when = t === 0 ? "" : ` at t = ${formatRounded(t, 6)}`;
      const imbalances = pieces.flatMap((piece) => requireBalance(piece, when));
      return { conditions, pieces, notices: () => [...doubts(), ...imbalances] };
    } catch (error) {
      const [cause] = doubts();
      throw cause && error instanceof InputError
        ? new InputError(`${error.message} ${cause.message}`, error.places)
        : error;
    }
  }

  const first = inspect(0);
  if (steady || density === 0) first.pieces.forEach(requireHeld);
  const inspected = (t: number) => (t === 0 ? first : inspect(t));
  return {
    at: (t) => ({
      ...{ mesh, curve, viscosity, density },
      load: loadAt(t),
      conditions: inspected(t).conditions,
      pressureReference: exact?.at(t),
    }),
    changes: formulas.some((formula) => dependsOn(formula, "t")),
    noticesAt: (t) => [
      ...inspected(t).notices(),
      ...assumptions(geometry, ofParts, settings).map((message) => ({ message })),
    ],
    streamlines: first.pieces.every((piece) => hasStreamFunction(mesh, piece)),
  };
}

/** In time it starts from rest, or from the exact solution if there is one. */
export function ownProblem(base: SteadyProblem, settings: OwnSettings, steady: boolean): SteadyProblem {
  const { at, changes, noticesAt, streamlines } = ownFlow(base, settings, steady);
  const frozen =
    steady && changes ? [{ message: "The flow is steady, so the formulas are taken at t = 0." }] : [];
  return {
    kind: "steady",
    ...at(0),
    at: changes ? at : undefined,
    towing: base.towing && { ...base.towing, topSpeed: Infinity },
    initial: typedSolution(settings.exact)?.at(0),
    streamlines,
    untried: true,
    notices: [...noticesAt(0), ...frozen, ...(base.notices ?? [])],
  };
}
