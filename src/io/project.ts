/** A project file: the settings and view of a link, and the mesh that a link cannot hold. See docs/formats.md. */
import { InputError } from "../solver/inputError.ts";
import { checkMesh } from "../solver/mesh/imported/checkMesh.ts";
import {
  MAX_FILE_ELEMENTS,
  MAX_FILE_NODES,
  readingFile,
  requireAtMost,
} from "../solver/mesh/imported/limits.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { asUtf8, decodeText } from "./encoding.ts";

const FORMAT = "anisolab-project";
const VERSION = 1;
const [MOST_REMARKS, LONGEST_REMARK] = [20, 2000];

export interface Project {
  /** Link text, such as "v=1&scene=mesh&gamma=0.1". */
  link: string;
  mesh?: ImportedMesh;
}

const inRows = (values: ArrayLike<number>, length: number) =>
  Array.from({ length: values.length / length }, (_, row) =>
    Array.from({ length }, (_, k) => values[row * length + k]),
  );

function meshData({ name, points, cells, parts, remarks }: ImportedMesh) {
  const lines = new Map<string, number[][]>();
  for (const { groups, path } of parts) {
    for (const group of groups) {
      const list = lines.get(group) ?? [];
      for (let k = 1; k < path.length; k++) list.push([path[k - 1], path[k]]);
      lines.set(group, list);
    }
  }
  return {
    name,
    points: inRows(points, 2),
    cells: inRows(cells, 4).map((corners) => corners.filter((vertex) => vertex >= 0)),
    groups: Object.fromEntries(lines),
    ...(remarks.length > 0 && { remarks }),
  };
}

export function writeProject({ link, mesh }: Project): string {
  const settings = Object.fromEntries(new URLSearchParams(link));
  const members = Object.entries({
    format: FORMAT,
    version: VERSION,
    settings,
    ...(mesh && { mesh: meshData(mesh) }),
  });
  return `{\n${members.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(",\n")}\n}\n`;
}

/** Data of the wrong form. */
class Malformed extends InputError {}
const damaged = (fault: string) => new Malformed(`${fault}.`);

function asRecord(value: unknown, place: string): Record<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return { ...value };
  throw damaged(`${place} must be an object`);
}

function asRows(
  value: unknown,
  place: string,
  lengths: number[],
  accepts: (entry: unknown) => boolean,
  entries: string,
): number[][] {
  if (!Array.isArray(value)) throw damaged(`${place} must be a list`);
  const bad = value.findIndex(
    (row) => !Array.isArray(row) || !lengths.includes(row.length) || !row.every(accepts),
  );
  if (bad >= 0) throw damaged(`${place}[${bad}] must hold ${lengths.join(" or ")} ${entries}`);
  return value;
}

/** The mesh is checked like one from any other file. */
export function meshFromLists(value: unknown): ImportedMesh {
  const { name, groups = {}, remarks = [], ...data } = asRecord(value, "mesh");
  if (typeof name !== "string") throw damaged("mesh.name must be text");
  if (!Array.isArray(remarks) || !remarks.every((remark) => typeof remark === "string"))
    throw damaged("mesh.remarks must be a list of texts");
  const points = asRows(data.points, "mesh.points", [2], Number.isFinite, "finite numbers");
  const isPoint = (index: unknown) => typeof index === "number" && points[index] !== undefined;
  const cells = asRows(data.cells, "mesh.cells", [3, 4], isPoint, "indices of points");
  requireAtMost(points.length, MAX_FILE_NODES, "nodes");
  requireAtMost(cells.length, MAX_FILE_ELEMENTS, "elements");
  const lines = Object.entries(asRecord(groups, "mesh.groups")).map(
    ([group, rows]) =>
      [group, asRows(rows, "a list in mesh.groups", [2], isPoint, "indices of points").flat()] as const,
  );
  const raw = {
    nodeTags: [...points.keys()],
    coordinates: points.flatMap(([x, y]) => [x, y, 0]),
    cellTags: [...cells.keys()],
    cells: cells.flatMap(([a, b, c, d = -1]) => [a, b, c, d]),
    groups: new Map(lines),
    remarks: remarks
      .slice(0, MOST_REMARKS)
      .map((remark) => remark.replace(/\p{Cc}/gu, " ").slice(0, LONGEST_REMARK)),
  };
  return checkMesh(raw, name);
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(asUtf8(bytes)));
  } catch {
    throw damaged("it is cut off, or is not valid JSON");
  }
}

export const looksLikeProject = (bytes: Uint8Array): boolean =>
  decodeText(asUtf8(bytes.subarray(0, 200)))
    .trimStart()
    .startsWith("{");

function parseProject(bytes: Uint8Array): Project {
  const { format, version, settings, mesh } = asRecord(parseJson(bytes), "the file");
  if (format !== FORMAT) throw new InputError("This is neither a mesh nor an Anisolab project.");
  if (typeof version === "number" && version > VERSION) {
    throw new InputError(
      `This project is from a newer Anisolab (file version ${version}; this one reads ${VERSION}).`,
    );
  }
  if (version !== VERSION) throw damaged(`version must be ${VERSION}`);
  const pairs = Object.entries(asRecord(settings, "settings")).map(([key, value]) => {
    if (typeof value === "object") throw damaged("each setting must be text or a number");
    return [key, String(value)];
  });
  const link = new URLSearchParams(pairs).toString().replaceAll("+", "%20");
  return mesh === undefined ? { link } : { link, mesh: meshFromLists(mesh) };
}

/** Throws an InputError for a file that is damaged or newer. The values of the settings are the link's to check. */
export function readProject(bytes: Uint8Array, name: string): Project {
  return readingFile(name, bytes, () => {
    try {
      return parseProject(bytes);
    } catch (error) {
      throw error instanceof Malformed
        ? new InputError(`The project file is damaged: ${error.message}`)
        : error;
    }
  });
}
