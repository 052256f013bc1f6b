import type { GridPlaces } from "../linalg/ordering/gridDissection.ts";
import { analyse, type Factorisation, SparseSolver } from "../linalg/sparseSolver.ts";
import type { PatchGrid } from "../mesh/mesh.ts";
import { MAX_BYTES, tooMuchMemory } from "../sizeLimits.ts";
import type { Task } from "../task.ts";
import type { Numbering } from "./numbering.ts";
import { couplingPattern, type Reach } from "./pattern.ts";
import type { Space } from "./space.ts";

const KEPT_BYTES = 200e6;
const KEPT_SOLVERS = 6;

interface Entry {
  key: string;
  /** Absent where the key alone fixes the pattern. */
  cellNodes?: Int32Array;
  solver: SparseSolver;
}

function equal(a: Int32Array, b: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** A node's coordinate once it is found in one more patch. It is 0 before the first, and even on a border. */
const between = (known: number, patch: number) =>
  known === 0 ? patch : known % 2 ? (known + patch) / 2 : known;

function placesAmongPatches(
  { mesh, nodeCount, cellNodes, stride }: Space,
  { xs, ys }: PatchGrid,
): GridPlaces {
  const [columns, rows] = [(xs.length - 1) / 2, (ys.length - 1) / 2];
  const places = new Int32Array(2 * nodeCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const x = 2 * (mesh.patch[cell] % columns) + 1;
    const y = 2 * Math.floor(mesh.patch[cell] / columns) + 1;
    for (let at = cell * stride; at < (cell + 1) * stride && cellNodes[at] >= 0; at++) {
      const node = 2 * cellNodes[at];
      places[node] = between(places[node], x);
      places[node + 1] = between(places[node + 1], y);
    }
  }
  return { columns, rows, places };
}

/** What guides the ordering. Grid indices separate better than places do, where rows are thin or graded. */
function layoutOf(space: Space, reach: Reach): Float64Array | GridPlaces {
  const { mesh, nodes, degree } = space;
  if (mesh.grid && reach !== "edges") return placesAmongPatches(space, mesh.grid);
  if (!mesh.grid || degree > 1) return nodes;
  const row = mesh.grid.xs.length;
  return nodes.map((_, at) => (at % 2 ? Math.floor((at >> 1) / row) : (at >> 1) % row));
}

/**
 * The memory of one solve at a time. It keeps the last few solvers with their orderings for the next solve, since a
 * moving slider rarely changes the pattern.
 */
export class Workspace {
  /** The most recently used comes first. */
  private entries: Entry[] = [];

  /** Its matrix holds whatever was assembled last. Each factorisation has a solver of its own. */
  solverFor(numbering: Numbering, reach: Reach, factorisation: Factorisation): SparseSolver {
    const { space, fields } = numbering;
    const { grid } = space.mesh;
    const shape = Object.values(fields).map((field) => [field.components, field.space.degree]);
    const key = JSON.stringify([shape, reach, factorisation, space.nodeCount, grid?.xs.length]);
    let entry = this.entries.find(
      (kept) => kept.key === key && (!kept.cellNodes || equal(kept.cellNodes, space.cellNodes)),
    );
    if (!entry) {
      this.entries = this.entries.filter((kept) => kept.key !== key);
      const analysis = analyse(couplingPattern(numbering, reach), layoutOf(space, reach), factorisation);
      if (analysis.bytes > MAX_BYTES) throw tooMuchMemory(analysis.bytes);
      this.makeRoom();
      const fixedByKey = grid && space.degree === 1 && reach === "patch";
      const cellNodes = fixedByKey ? undefined : space.cellNodes.slice();
      entry = { key, cellNodes, solver: new SparseSolver(analysis) };
    }
    this.entries = [entry, ...this.entries.filter((kept) => kept !== entry)];
    return entry.solver;
  }

  private makeRoom(): void {
    let bytes = 0;
    this.entries = this.entries.filter(
      ({ solver }, age) => (bytes += solver.analysis.bytes) <= KEPT_BYTES && age < KEPT_SOLVERS,
    );
  }
}

/** What the last solve left behind, until another takes it or the garbage collector does. */
let abandoned: WeakRef<Workspace> | undefined;

/** Gives the work a workspace that no other has while it runs. */
export function* inOwnWorkspace<Value, Report>(
  work: (workspace: Workspace) => Task<Value, Report>,
): Task<Value, Report> {
  const workspace = abandoned?.deref() ?? new Workspace();
  abandoned = undefined;
  try {
    return yield* work(workspace);
  } finally {
    abandoned = new WeakRef(workspace);
  }
}
