/** A method on a mesh. */
import { curvedSpace } from "../fem/curvedCells.ts";
import { atEveryNode, type Numbering, numberFields } from "../fem/numbering.ts";
import type { Reach } from "../fem/pattern.ts";
import type { Space } from "../fem/space.ts";
import { InputError, type Notice } from "../inputError.ts";
import { cellCentre, type LevelSet, type Mesh } from "../mesh/mesh.ts";
import { METHODS, type MethodSettings, termsOf, usesGamma0, velocityDegree } from "../methods/methods.ts";
import { unstabilisedShare } from "../stabilisation/coverage.ts";
import type { SumOfSquares } from "../stabilisation/squares.ts";
import { stabilisationOn } from "../stabilisation/stabilisation.ts";

export interface Discretisation {
  settings: MethodSettings;
  /** The velocity's space, which also gives the cells their shape. */
  space: Space;
  numbering: Numbering;
  reach: Reach;
  stabilisation: SumOfSquares[];
  /** In time: per cell, the share of the stabilisation that inertia leaves it. */
  shares?: Float64Array;
  notices: Notice[];
}

/** Whether one kind of edge has no term, or typed weights may vanish, which may leave the pressure undetermined. */
export const isPartlyUnstabilised = (settings: MethodSettings): boolean =>
  METHODS[settings.stab].uses.includes("weights") ||
  (usesGamma0(settings) && (settings.gamma === 0 || settings.gamma0 === 0));

/** Refuses what can be told from the settings alone. */
export function requireDegree({ stab, degree }: Pick<MethodSettings, "stab" | "degree">): void {
  const { name, highestDegree } = METHODS[stab];
  if (degree <= highestDegree) return;
  const allowed = highestDegree === 1 ? "degree 1 only" : `a pressure of degree up to ${highestDegree}`;
  throw new InputError(`${name} is for ${allowed}, not ${degree}. Lower the degree, or choose stab Scell.`);
}

/** Throws an InputError if the method cannot be used on the mesh. */
export function requireApplicable(mesh: Mesh, settings: MethodSettings): void {
  const { name, uses } = METHODS[settings.stab];
  requireDegree(settings);
  if (!mesh.grid && termsOf(settings).some((term) => term.kind === "fluctuation" && term.over === "patch")) {
    throw new InputError(
      `${name} needs patches of cells, and an imported mesh has none. Choose another method, such as Scip or TH.`,
    );
  }
  if (!uses.includes("gamma")) return;
  const { gamma } = settings;
  const gamma0 = usesGamma0(settings) ? settings.gamma0 : gamma;
  if (gamma > 0 && termsOf(settings).some((term) => term.kind === "cell" && term.on === "all")) return;
  if (mesh.anisotropic.some((anisotropic, cell) => mesh.fluid[cell] && (anisotropic ? gamma : gamma0) > 0))
    return;
  throw new InputError(
    `${gamma > 0 ? "γ₀" : "γ"} = 0 means no stabilisation, and equal-order elements then leave the pressure not determined. Choose a positive value.`,
  );
}

function reachOf(mesh: Mesh, settings: MethodSettings): Reach {
  const terms = termsOf(settings);
  if (terms.length === 0) return "cell";
  const jumpsCrossPatches = settings.jumps === "all" || !mesh.grid;
  return jumpsCrossPatches && terms.some(({ kind }) => kind === "jump") ? "edges" : "patch";
}

export const flowNumbering = (space: Space, pressureDegree = space.degree): Numbering =>
  numberFields(space, { velocity: { components: 2 }, pressure: { components: 1, degree: pressureDegree } });

function noticesOfBends({ mesh }: Space, limited: number[]): Notice[] {
  if (limited.length === 0) return [];
  const cells = limited.length === 1 ? "1 sliver is" : `${limited.length} slivers are`;
  const message = `${cells} curved less than the boundary, which would fold ${limited.length === 1 ? "it" : "them"}.`;
  return [{ message, places: limited.map((cell) => cellCentre(mesh, cell)) }];
}

/** Single cells without a term are held by their neighbours. */
const MOST_UNSTABILISED = 0.1;

/** The sensitivity cannot see a term that is missing. Throws an InputError if there is none at all. */
function noticesOfMissingTerms(
  space: Space,
  stabilisation: SumOfSquares[],
  settings: MethodSettings,
): Notice[] {
  const share = isPartlyUnstabilised(settings) ? unstabilisedShare(space, stabilisation) : 0;
  if (share <= MOST_UNSTABILISED) return [];
  const remedy =
    settings.gamma === 0 || settings.gamma0 === 0
      ? `Choose a positive ${settings.gamma === 0 ? "γ" : "γ₀"}.`
      : "Give each kind of cell a positive weight: mean and cell act on anisotropic ones, and jump on regular ones.";
  if (share === 1)
    throw new InputError(
      `No term acts on this mesh, and equal-order elements then leave the pressure not determined. ${remedy}`,
    );
  return [
    {
      message: `${Math.round(100 * share)}% of the cells have no stabilisation, so the pressure may oscillate there. ${remedy}`,
    },
  ];
}

export function discretise(
  { mesh, curve }: { mesh: Mesh; curve?: LevelSet },
  settings: MethodSettings,
): Discretisation {
  requireApplicable(mesh, settings);
  const { space, limited } = curvedSpace(mesh, velocityDegree(settings), curve);
  const stabilisation = stabilisationOn(space, settings);
  return {
    settings,
    space,
    numbering: flowNumbering(space, settings.degree),
    reach: reachOf(mesh, settings),
    stabilisation,
    notices: [...noticesOfMissingTerms(space, stabilisation, settings), ...noticesOfBends(space, limited)],
  };
}

/** v_x, v_y and p at each node of the velocity's space, from a vector of unknowns. */
export const nodalValues = ({ numbering }: Discretisation, x: Float64Array): Float64Array =>
  atEveryNode(numbering, x);
