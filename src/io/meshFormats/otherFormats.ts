/** Names the formats that are not read, each with a way to turn it into one that is. */
import { quote } from "../../settings/parse.ts";
import { InputError } from "../../solver/inputError.ts";

const meshio = (format: string, file = "FILE") => `meshio convert -i ${format} ${file} -o gmsh22 new.msh`;
const byMeshio = (format: string) => `Convert it with: ${meshio(format)}`;
const byGmsh = (file: string) => `Convert it with: gmsh ${file} -save -format msh41 -o new.msh`;
const unpack = (command: string) => `Unpack it with: ${command}`;

type Format = [start: RegExp, what: string, advice: string];

/** Patterns of the first bytes, as hexadecimal digits. */
const BINARY: Format[] = [
  [/^fd377a585a00/, "compressed with xz", unpack("xz -dk FILE")],
  [/^425a683/, "compressed with bzip2", unpack("bzip2 -dk FILE")],
  [/^28b52ffd/, "compressed with zstd", unpack("zstd -d FILE")],
  [/^1f8b/, "compressed with gzip more than once", unpack("gzip -d FILE")],
  [/^504b0304/, "a zip archive", unpack("unzip FILE")],
  [/^.{514}7573746172/, "a tar archive", unpack("tar -xf FILE")],
  [
    /^89484446/,
    "in HDF5, as MED and Exodus files are",
    `Convert it by its extension with: meshio convert FILE -o gmsh22 new.msh`,
  ],
  [/^4344460[125]/, "an Exodus mesh", byMeshio("exodus")],
  [
    /^(010000000[1-4]000000|000000010000000[1-4])/,
    "a binary Medit mesh",
    `Convert it with: ${meshio("medit", "FILE.meshb")}`,
  ],
];

const TEXT: Format[] = [
  [
    /^version https:\/\/git-lfs/,
    "a Git LFS pointer, not the mesh itself",
    "Fetch the mesh, in its repository, with: git lfs pull",
  ],
  [/^(<!doctype html|<html)/i, "a web page", "Download the raw file instead of the page that shows it."],
  [/^\$NOD/, "in Gmsh format 1", byGmsh("FILE")],
  [/^# vtk DataFile/i, "a VTK file", byMeshio("vtk")],
  [/<VTKFile/, "a VTK file", byMeshio("vtu")],
  [/<Xdmf/, "an XDMF file", byMeshio("xdmf")],
  [/<dolfin/, "a dolfin XML mesh", byMeshio("dolfin-xml")],
  [
    /^MFEM /m,
    "an MFEM mesh",
    `Write it from MFEM with Mesh::PrintVTK, and convert that with: ${meshio("vtk")}`,
  ],
  [
    /^\(\s*(0|1|2|4|10)\s+["(\d]/,
    "a Fluent mesh",
    `Save its cells as new.vtu with VTK's vtkFLUENTReader (the script is in docs/meshes.md), and convert that with: ${meshio("vtu", "new.vtu")}`,
  ],
  [/^\*(heading|node|part)\b/im, "an Abaqus input file", byMeshio("abaqus")],
  [/^BEGIN BULK/m, "a Nastran file", byMeshio("nastran")],
  [/^mesh3d\s/m, "a Netgen mesh", byMeshio("netgen")],
  [/^solid\b[^]*facet/, "an STL surface", byGmsh("FILE.stl")],
  [/^ply\s/, "a PLY surface", byMeshio("ply")],
  [/^OFF\s/, "an OFF surface", byMeshio("off")],
  [
    /^\s*MESH_FILENAME\s*=|^\s*(PHYSICAL_PROBLEM|SOLVER)\s*=/m,
    "an SU2 configuration",
    "Open the mesh that its MESH_FILENAME names.",
  ],
  [
    /\b(Point|Rectangle|Disk|SetFactory)\s*\([^)]*\)\s*[=;]/,
    "a Gmsh geometry, not yet a mesh",
    "Mesh it with: gmsh -2 FILE.geo",
  ],
];

function refusal(formats: Format[], start: string): InputError | undefined {
  const [, what, advice] = formats.find(([pattern]) => pattern.test(start)) ?? [];
  return what === undefined ? undefined : new InputError(`The file is ${what}. ${advice}`);
}

export function refuseBinaryFormat(bytes: Uint8Array): void {
  const error = refusal(
    BINARY,
    Array.from(bytes.subarray(0, 262), (byte) => byte.toString(16).padStart(2, "0")).join(""),
  );
  if (error) throw error;
}

/** For a file that starts with this text, and is in none of the formats that are read. */
export function unknownFormat(text: string): InputError {
  const start = text.trim();
  if (start === "") return new InputError("The file is empty.");
  const found = /[^\P{Cc}\s]/u.test(start) ? "it holds binary data" : `it starts with ${quote(start)}`;
  return refusal(TEXT, start) ?? new InputError(`This is not a Gmsh, SU2, FreeFem or Medit mesh: ${found}.`);
}
