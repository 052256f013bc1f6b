/** The case that a command line asks for: a project's, if it names one, with the flags on top. */
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { readSettings, resolveSettings } from "../scenes/resolve.ts";
import { SCENES } from "../scenes/scenes.ts";
import { quote } from "../settings/parse.ts";
import type { Settings } from "../settings/schema.ts";
import { InputError } from "../solver/inputError.ts";
import { shortName } from "../solver/mesh/imported/limits.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { readLink } from "../store/link.ts";
import { firstScene } from "../store/viewRules.ts";
import { readInputFile } from "./files.ts";
import type { Flags } from "./flags.ts";

/** As in the app, a project that names no scene has the first of its view. */
export function projectSettings(path: string, link: string): Partial<Settings> {
  const { state, problems } = readLink(link);
  if (!state || problems.length > 0) throw new InputError(`${shortName(basename(path))}: ${problems[0]}`);
  return { scene: firstScene(state.view), ...state.given };
}

function requireOwnMesh({ scene = "mesh" }: Partial<Settings>): void {
  if (scene !== "mesh")
    throw new InputError(`A mesh file cannot be used with the scene ${scene}, which makes its own mesh.`);
}

/** Takes `--mesh`, and reads all flags that are left as settings. */
export function caseOfFlags(flags: Flags): { settings: Settings; imported?: ImportedMesh } {
  const [path, second] = flags.words;
  const meshPath = flags.take("mesh");
  // Its range depends on the scene, which a project may name.
  const reynolds = flags.take("reynolds");
  const { given, problems } = readSettings(flags.rest());
  if (problems.length > 0) throw new InputError(problems[0]);
  if (second !== undefined)
    throw new InputError(
      `Expected one file, but found ${quote(path)} and ${quote(second)}. Put a value with spaces in quotes.`,
    );
  if (path !== undefined && Object.hasOwn(SCENES, path) && !existsSync(path))
    throw new InputError(`There is no file ${quote(path)}. For the scene, write --scene ${path}.`);
  if (meshPath !== undefined) requireOwnMesh(given);

  const { link, mesh } = path === undefined ? {} : readInputFile(path);
  const isBareMesh = mesh !== undefined && link === undefined;
  if (isBareMesh && meshPath !== undefined)
    throw new InputError(`${quote(path)} is a mesh, so --mesh cannot name another.`);
  if (isBareMesh) requireOwnMesh(given);
  const imported = meshPath === undefined ? mesh : readInputFile(meshPath).mesh;
  if (meshPath !== undefined && !imported)
    throw new InputError(`The project ${quote(meshPath)} holds no mesh.`);
  const settings = resolveSettings({
    ...(link !== undefined && projectSettings(path, link)),
    ...((isBareMesh || meshPath !== undefined) && { scene: "mesh" }),
    ...given,
    ...(reynolds !== undefined && { reynolds }),
  });
  return { settings, imported: settings.scene === "mesh" ? imported : undefined };
}
