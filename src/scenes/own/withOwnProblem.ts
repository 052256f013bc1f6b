import type { SettingName, Settings } from "../../settings/schema.ts";
import { InputError } from "../../solver/inputError.ts";
import type { ImportedMesh } from "../../solver/mesh/importedMesh.ts";
import type { SteadyProblem } from "../../solver/problems/flowProblem.ts";
import type { Scene } from "../scene.ts";
import { OWN_SETTINGS, type OwnSettings, ownProblem } from "./ownProblem.ts";
import { typedSolution } from "./typedSolution.ts";

export const isOwn = ({ problem }: Pick<Settings, "problem">): boolean => problem === "own";

/** With no data at all, an imported mesh starts from its first guesses. */
const takesGuesses = ({ boundary, force, exact, inflow, outflow }: Settings): boolean =>
  boundary === "" && (force + exact === "" || inflow + outflow !== "");

/** What shapes the mesh stays in use, and what only describes the scene's own problem does not. */
export function ownUses({ uses, outline }: Scene, { boundary }: Settings): SettingName[] {
  const replaced: SettingName[] = ["reynolds"];
  if (!outline) replaced.push("x0", "y0", "radius");
  if (boundary !== "") replaced.push("inflow", "outflow");
  return [...uses.filter((name) => !replaced.includes(name)), "problem", "steady", ...OWN_SETTINGS];
}

/** The setting `boundary`, or else the first guesses with their reasons. */
export function boundaryInUse(
  scene: Scene,
  settings: Settings,
  imported?: ImportedMesh,
): { boundary: string; reasons?: string } {
  const guess = imported && takesGuesses(settings) ? scene.firstGuess?.(settings, imported) : undefined;
  return guess ?? { boundary: settings.boundary };
}

/** The scene's mesh with its remarks, and the settings with the first guesses where those apply. */
function ownSetting(scene: Scene, settings: Settings, imported?: ImportedMesh): [SteadyProblem, OwnSettings] {
  const base = scene.problem({ ...settings, reynolds: 0 }, imported);
  if (base.kind !== "steady")
    throw new InputError("The ball's mesh moves, so it takes no problem of your own. Choose another scene.");
  const { boundary, reasons } = boundaryInUse(scene, settings, imported);
  if (!reasons) return [base, settings];
  const notices = [...(base.notices ?? []), { message: reasons }];
  return [
    { ...base, mesh: { ...base.mesh, guessedBoundary: boundary }, notices },
    { ...settings, boundary },
  ];
}

/** With `problem` own, a scene keeps its mesh, and the user's data take the place of its own. */
export const withOwnProblem = (scene: Scene): Scene => ({
  ...scene,
  isFilm: (settings) => (isOwn(settings) ? !settings.steady : (scene.isFilm?.(settings) ?? false)),
  exact: (settings, t = 0) =>
    isOwn(settings) ? typedSolution(settings.exact)?.at(t) : scene.exact?.(settings),
  theory: scene.theory && ((settings) => (isOwn(settings) ? undefined : scene.theory?.(settings))),
  isNonlinear: (settings) =>
    isOwn(settings) ? settings.density > 0 : (scene.isNonlinear?.(settings) ?? false),
  mesh: (settings, imported) => (isOwn(settings) ? ownSetting(scene, settings, imported)[0].mesh : undefined),
  problem: (settings, imported) =>
    isOwn(settings)
      ? ownProblem(...ownSetting(scene, settings, imported), settings.steady)
      : scene.problem(settings, imported),
});
