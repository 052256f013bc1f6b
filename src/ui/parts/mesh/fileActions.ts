/** What the user can do with files. The code behind it is loaded at first use. */
import { notify } from "../../../store/notices.ts";
import { pickFile } from "../../kit/pickFile.ts";
import { keptMesh } from "./keptMesh.ts";

function withFiles(act: (files: typeof import("./files.ts")) => unknown): void {
  import("./files.ts")
    .then(act)
    .catch(() =>
      notify("warning", "This part of Anisolab could not be loaded. Check the connection and reload."),
    );
}

export const openFile = (file: File): void => withFiles((files) => files.openFile(file));
export const openExample = (): void => withFiles((files) => files.openExample());
export const saveProject = (): void => withFiles((files) => files.saveProject());
export const chooseFile = (): void => pickFile(openFile);

/** If this fails, the scene asks for its mesh as it does in a new tab. */
export async function restoreMesh(): Promise<void> {
  const text = keptMesh();
  if (text) await import("./files.ts").then((files) => files.restoreMesh(text)).catch(() => {});
}
