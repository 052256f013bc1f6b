import { boundaryOfParts } from "../settings/boundary.ts";
import type { Settings } from "../settings/schema.ts";
import { InputError } from "../solver/inputError.ts";
import { describeGuesses, guessesAsText } from "../solver/mesh/imported/assumptions.ts";
import { boundaryFlow, meshParts } from "../solver/mesh/imported/boundaryFlow.ts";
import { guessesFor, roleOf, ROLES } from "../solver/mesh/imported/boundaryRoles.ts";
import { requireInteriorVertex } from "../solver/mesh/imported/requireInteriorVertex.ts";
import { type ImportedMesh, scaledPoints } from "../solver/mesh/importedMesh.ts";
import { boundingBox, type Mesh } from "../solver/mesh/mesh.ts";
import { isPastAspect } from "../solver/mesh/imported/cellShapes.ts";
import { meshStatistics } from "../solver/mesh/quality.ts";
import { plainMesh } from "../solver/mesh/topology.ts";
import { velocityDegree } from "../solver/methods/methods.ts";
import { manufacturedLoad, manufacturedSolution } from "../solver/problems/manufactured.ts";
import type { Condition, SteadyProblem } from "../solver/problems/flowProblem.ts";
import { type Scene, METHOD_SETTINGS } from "./scene.ts";
import { SQUARE } from "./square.ts";

type Data = Omit<SteadyProblem, "kind" | "mesh" | "viscosity" | "density">;

/** The parameters of the manufactured solution, as in the paper's Example 1. */
const CIRCLE = { x0: 0, y0: 0, radius: 0.4 };
const exact = manufacturedSolution(CIRCLE);

/** Dirichlet data all round. The pressure gets the exact mean, so its error is that without the means. */
function manufacturedData({ parts }: ImportedMesh): Data {
  const given: Condition = { kind: "velocity", velocity: exact };
  return {
    load: manufacturedLoad(CIRCLE),
    conditions: new Map(parts.map(({ name }) => [name, given])),
    pressureReference: exact,
  };
}

function flowData(mesh: Mesh, imported: ImportedMesh, settings: Settings): Data {
  const guesses = guessesFor(imported, settings);
  const opening = (mesh.opening = new Uint8Array(mesh.edges.count));
  mesh.parts?.forEach(({ sides }, part) => {
    for (const side of sides) opening[mesh.edges.ofCell[side]] = ROLES.indexOf(roleOf(guesses[part]));
  });
  const message = describeGuesses(imported, guesses, settings.inflow !== "" && settings.outflow !== "");
  return {
    conditions: boundaryFlow(mesh, imported, guesses, velocityDegree(settings)),
    notices: message ? [{ message }] : [],
  };
}

/** The points that are solved on and drawn: the file's own for a problem of one's own, and else scaled into (−1,1)². */
export const pointsFor = ({ problem }: Pick<Settings, "problem">, imported: ImportedMesh): Float64Array =>
  problem === "own" ? imported.points.slice() : scaledPoints(imported);

const DATA = {
  manufactured: (_: Mesh, imported: ImportedMesh) => manufacturedData(imported),
  flow: flowData,
  own: (): Data => ({ conditions: new Map() }),
};

/** A mesh from a file. */
export const mesh: Scene = {
  title: "Your own mesh",
  summary: "A mesh from a file, with a known solution or a flow through it.",
  needsMesh: true,
  anisotropicCells: ({ anisotropicAbove }) => `a cell whose aspect ratio is past ${anisotropicAbove}`,
  uses: [
    "problem",
    "anisotropicAbove",
    "inflow",
    "outflow",
    "degree",
    ...METHOD_SETTINGS.filter((name) => name !== "jumps"),
  ],
  defaults: ({ inflow, outflow }) => ({ jumps: "all", problem: inflow || outflow ? "flow" : "manufactured" }),
  domain: (settings, imported) => (imported ? boundingBox(pointsFor(settings, imported)) : SQUARE),
  vertexCount: (_, imported) => (imported ? imported.points.length / 2 : 1),
  statistics: meshStatistics,
  exact: (settings) => (settings.problem === "manufactured" ? exact : undefined),
  firstGuess(settings, imported) {
    const guesses = guessesFor(imported, settings);
    const boundary = boundaryOfParts(imported.parts, guessesAsText(imported, guesses));
    return { boundary, reasons: describeGuesses(imported, guesses) ?? "" };
  },
  problem(settings, imported) {
    if (!imported) {
      throw new InputError(
        "This scene needs a mesh, and links cannot hold one. Open a mesh or project file, or name one on the command line.",
      );
    }
    const plain = plainMesh(pointsFor(settings, imported), imported.cells.slice());
    if (velocityDegree(settings) === 1) requireInteriorVertex(plain);
    plain.parts = meshParts(plain, imported.parts);
    plain.anisotropic = plain.anisotropic.map((_, cell) =>
      Number(isPastAspect(imported, cell, settings.anisotropicAbove)),
    );
    const data = DATA[settings.problem](plain, imported, settings);
    const notices = [...imported.remarks.map((message) => ({ message })), ...(data.notices ?? [])];
    return { kind: "steady", mesh: plain, viscosity: 1, density: 0, ...data, notices };
  },
};
