/** Opening meshes and projects, and saving projects. A file that fails leaves the work on show alone. */
import { writeProject } from "../../../io/project.ts";
import { looksLikeLesson } from "../../../lessons/lessonFile.ts";
import { clausesOfParts } from "../../../scenes/own/conditions.ts";
import { parseBoundary } from "../../../settings/boundary.ts";
import type { Settings } from "../../../settings/schema.ts";
import { InputError } from "../../../solver/inputError.ts";
import { boundaryRoles } from "../../../solver/mesh/imported/boundaryRoles.ts";
import { requireFileSize, shortName } from "../../../solver/mesh/imported/limits.ts";
import type { ImportedMesh } from "../../../solver/mesh/importedMesh.ts";
import { linkText, readLink } from "../../../store/link.ts";
import { dismiss, notify } from "../../../store/notices.ts";
import { applyLink, approveSize, setParams, setSettings, setView, useStore } from "../../../store/store.ts";
import { showsScene } from "../../../store/viewRules.ts";
import { filePool } from "../../../worker/filePool.ts";
import { download } from "../../kit/download.ts";
import { keepMesh } from "./keptMesh.ts";

/** Reading takes memory of up to about this many times the file's size. */
const MEMORY_PER_BYTE = 40;
const LONG_READ_BYTES = 3e6;
/** A tab may store about five million characters. */
const MOST_KEPT_VERTICES = 60_000;

let reading: AbortController | undefined;
let lastNotice = 0;

function suits(mesh: ImportedMesh, settings: Settings): boolean {
  try {
    const roles = boundaryRoles(mesh, settings);
    return roles.includes("inflow") && roles.includes("outflow");
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function hasParts({ parts }: ImportedMesh, { boundary }: Settings): boolean {
  try {
    clausesOfParts(parts, parseBoundary(boundary));
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Inflow, outflow and conditions stay if the new mesh has parts of those names. */
function showMesh(imported: ImportedMesh): void {
  useStore.setState({ imported });
  approveSize();
  if (!showsScene(useStore.getState().view, "mesh")) setView("explore", "mesh");
  setSettings({ scene: "mesh" });
  setParams({ camera: {}, lock: undefined });
  if (!suits(imported, useStore.getState().settings)) setSettings({ inflow: undefined, outflow: undefined });
  const { settings } = useStore.getState();
  if (!hasParts(imported, settings)) setSettings({ problem: settings.problem, boundary: undefined });
}

function showProject(name: string, link: string, imported?: ImportedMesh): void {
  const { problems } = readLink(link);
  if (problems.length > 0) throw new InputError(`${shortName(name)}: ${problems[0]}`);
  applyLink(link, imported && { imported });
}

function keep(mesh: ImportedMesh): void {
  const fits = mesh.points.length <= 2 * MOST_KEPT_VERTICES;
  if (!keepMesh(fits ? writeProject({ link: "v=1&scene=mesh", mesh }) : undefined))
    lastNotice = notify("info", "The browser cannot store this mesh, so a reload will close it.");
}

/** Takes up the mesh that this tab had before a reload, unless another is opened meanwhile. */
export async function restoreMesh(text: string): Promise<void> {
  const file = { bytes: new TextEncoder().encode(text), name: "The kept mesh" };
  const { mesh } = await filePool.run("readFile", file, { lane: "file" });
  useStore.setState(({ imported }) => ({ imported: imported ?? mesh }));
}

/** Of files that are opened in quick succession, the last one wins. */
export async function openFile(file: File): Promise<void> {
  reading?.abort();
  const { signal } = (reading = new AbortController());
  const { name, size } = file;
  dismiss(lastNotice);
  try {
    requireFileSize(name, size);
    if (size > LONG_READ_BYTES) lastNotice = notify("info", `Reading ${shortName(name)}…`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (looksLikeLesson(bytes)) return (await import("../lessons/ownLessons.ts")).openLessonFile(file);
    const { link, mesh } = await filePool.run(
      "readFile",
      { bytes, name },
      { signal, lane: "file", bytes: MEMORY_PER_BYTE * size },
    );
    dismiss(lastNotice);
    if (link !== undefined) showProject(name, link, mesh);
    else if (mesh) showMesh(mesh);
    if (mesh) keep(mesh);
  } catch (error) {
    if (signal.aborted) return;
    dismiss(lastNotice);
    const cause =
      error instanceof InputError
        ? error.message
        : `${shortName(name)} could not be read. Is it a folder, or too large?`;
    lastNotice = notify("warning", "The file was not opened, and nothing has changed.", [cause]);
  }
}

export async function openExample(): Promise<void> {
  const { default: text } = await import("./example/boundary-layer.msh?raw");
  await openFile(new File([text], "boundary-layer.msh"));
}

export function saveProject(): void {
  const state = useStore.getState();
  const stem = state.imported?.name.replace(/\.\w*$/, "") || state.settings.scene;
  download(
    `${stem}.anisolab.json`,
    "application/json",
    writeProject({ link: linkText(state), mesh: state.imported }),
  );
}
