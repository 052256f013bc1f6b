/** A link cannot hold a mesh, so each tab keeps its own over a reload, as the text of a project file. */
import { withStorage } from "../../../store/storage.ts";

const KEY = "anisolab:mesh";

export const keptMesh = (): string | undefined =>
  withStorage((storage) => storage.getItem(KEY) ?? undefined, "sessionStorage");

/** Replaces the kept mesh, by none if there is no text or no room for it. Tells whether it was kept. */
export function keepMesh(text: string | undefined): boolean {
  const replace = (storage: Storage) => {
    storage.removeItem(KEY);
    if (text) storage.setItem(KEY, text);
    return Boolean(text);
  };
  return withStorage(replace, "sessionStorage") ?? false;
}
