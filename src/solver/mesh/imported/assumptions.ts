/** First guesses in words, and in the language of the setting `boundary`. */
import type { ImportedMesh } from "../importedMesh.ts";
import { namesOfParts } from "./boundaryRoles.ts";
import { type Drive, drivesOf } from "./drives.ts";
import type { Guess } from "./firstGuess.ts";
import { listNames } from "./limits.ts";
import { facing, partShapes, sum } from "./outline.ts";

const PLAIN = { wall: "a wall", slip: "a slip wall", outflow: "an outflow" };
const PARABOLA = "a parabolic inflow";
const SOURCES = { setting: "As set", name: "Assumed from the names", shape: "Assumed from the shape" };

function drivePerPart(mesh: ImportedMesh, guesses: Guess[]): Map<number, Drive> {
  return new Map(drivesOf(mesh, guesses).flatMap((drive) => drive.parts.map((part) => [part, drive])));
}

const rounded = (value: number, digits: number) => Number(value.toPrecision(digits));

function describe(mesh: ImportedMesh, drive: Drive): string {
  if (drive.kind === "stream")
    return `a uniform stream v = (${drive.velocity.map((c) => rounded(c, 3)).join(", ")})`;
  if (drive.kind === "inflow")
    return (
      { 0: "a uniform inflow", 1: PARABOLA }[drive.span[1] - drive.span[0]] ??
      "an inflow with half a parabola"
    );
  const normal = facing(partShapes(mesh), drive.parts);
  return `a wall that moves ${!normal ? "counter-clockwise" : Math.abs(normal[1]) > 0.1 ? "to the right" : "upwards"}`;
}

/** What holds on every part, and why. With `onlyIfUnusual`, nothing is said of walls, outflows and parabolas alone. */
export function describeGuesses(
  mesh: ImportedMesh,
  guesses: Guess[],
  onlyIfUnusual = false,
): string | undefined {
  const drives = drivePerPart(mesh, guesses);
  const conditions = guesses.map(({ kind }, part) => {
    const drive = drives.get(part);
    return drive ? describe(mesh, drive) : PLAIN[kind as keyof typeof PLAIN];
  });
  if (onlyIfUnusual && conditions.every((text) => [PARABOLA, PLAIN.outflow, PLAIN.wall].includes(text)))
    return undefined;
  const rank = (text: string) => Object.values(PLAIN).toReversed().indexOf(text);
  const sentences = Object.entries(SOURCES).flatMap(([source, opening]) => {
    const clauses = [...new Set(conditions.filter((_, part) => guesses[part].source === source))]
      .sort((a, b) => rank(a) - rank(b))
      .map((text) => {
        const names = namesOfParts(
          mesh,
          (part) => guesses[part].source === source && conditions[part] === text,
        );
        return `${text} at ${listNames(names)}`;
      });
    return clauses.length > 0 ? [`${opening}: ${clauses.join("; ")}.`] : [];
  });
  return sentences.join(" ");
}

const DIGITS = 12;
const short = (value: number) => String(Math.abs(value) < 1e-10 ? 0 : rounded(value, DIGITS));
const shifted = (name: string, by: number) =>
  by === 0 ? name : `(${name} ${by > 0 ? "-" : "+"} ${rounded(Math.abs(by), DIGITS)})`;
const times = (factor: number, formula: string) =>
  ({ 0: "0", 1: formula, "-1": `-${formula}` })[short(factor)] ?? `${short(factor)}*${formula}`;

function driveText(mesh: ImportedMesh, drive: Drive, part: number): string {
  if (drive.kind === "stream") return `velocity ${drive.velocity.map(short).join(", ")}`;
  const { points, parts } = mesh;
  const shapes = partShapes(mesh);
  const vertices = drive.parts.flatMap((member) => [...parts[member].path]);
  const normal = facing(shapes, drive.kind === "lid" && !drive.closed ? [part] : drive.parts);
  if (!normal) {
    // Round a closed curve, the velocity turns about its middle or points away from it.
    const [x, y] = ["x", "y"].map((name, axis) => {
      const ring = drive.parts.flatMap((member) => [...parts[member].path.subarray(1)]);
      return shifted(name, sum(ring.map((vertex) => points[2 * vertex + axis])) / ring.length);
    });
    const sign = parts[part].on === "outline" ? "-" : "";
    const components = drive.kind === "lid" ? [`-${y}`, x] : [sign + x, sign + y];
    return `velocity ${components.map((component) => `${component}/hypot(${x}, ${y})`).join(", ")}`;
  }
  const [nx, ny] = normal;
  if (drive.kind === "lid") return `velocity ${short(-drive.sense * ny)}, ${short(drive.sense * nx)}`;
  const [from, to] = drive.span;
  if (from === to) return `velocity ${short(-nx)}, ${short(-ny)}`;
  if (to - from === 1 && drive.parts.length === 1) return "parabola 1";
  // The parabola is taken along the axis on which its ends lie further apart.
  const axis = Math.abs(nx) > Math.abs(ny) ? 1 : 0;
  const [start, end] = [vertices[0], vertices[vertices.length - 1]].map(
    (vertex) => points[2 * vertex + axis],
  );
  const peak = start + ((0.5 - from) / (to - from)) * (end - start);
  const halfWidth = rounded(Math.abs(end - start) / (2 * (to - from)), DIGITS);
  const speed = `(1 - (${shifted("xy"[axis], peak)}/${halfWidth})^2)`;
  return `velocity ${times(-nx, speed)}, ${times(-ny, speed)}`;
}

/** Each part's condition as it would be typed, in the file's coordinates: "slip", "velocity 1, 0". */
export function guessesAsText(mesh: ImportedMesh, guesses: Guess[]): string[] {
  const drives = drivePerPart(mesh, guesses);
  return guesses.map(({ kind }, part) => {
    const drive = drives.get(part);
    return drive ? driveText(mesh, drive, part) : kind === "outflow" ? "pressure 0" : kind;
  });
}
