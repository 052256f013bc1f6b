/** Keeps the last few analyses with their memory, since a moving slider rarely changes the pattern. */
import { analyse, type Factorisation, SparseSolver } from "../linalg/sparseSolver.ts";
import { MAX_BYTES, tooMuchMemory } from "../sizeLimits.ts";
import { couplingPattern } from "./pattern.ts";
import type { Space } from "./space.ts";

const KEPT_BYTES = 200e6;
const KEPT_SOLVERS = 6;

/** Systems of one shape on one mesh share a solver. */
interface SystemShape {
  blockSize: number;
  factorisation: Factorisation;
  /** Whether jump terms couple cells of different patches. */
  acrossEdges: boolean;
}

interface Entry {
  key: string;
  /** Absent where the key alone fixes the pattern. */
  cellNodes?: Int32Array;
  solver: SparseSolver;
}

/** The most recently used comes first. */
let entries: Entry[] = [];

function equal(a: Int32Array, b: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Grid indices separate better than places do, where rows are thin or graded. */
function orderingCoordinates({ mesh, nodes, degree }: Space): Float64Array {
  if (!mesh.grid || degree > 1) return nodes;
  const row = mesh.grid.xs.length;
  return nodes.map((_, at) => (at % 2 ? Math.floor((at >> 1) / row) : (at >> 1) % row));
}

function makeRoom(): void {
  let bytes = 0;
  entries = entries.filter(
    ({ solver }, age) => (bytes += solver.analysis.bytes) <= KEPT_BYTES && age < KEPT_SOLVERS,
  );
}

/** A solver for systems on this space. Its matrix holds whatever was assembled last. */
export function solverFor(space: Space, shape: SystemShape): SparseSolver {
  const { grid } = space.mesh;
  const key = JSON.stringify([shape, space.degree, space.nodeCount, grid?.xs.length]);
  let entry = entries.find(
    (kept) => kept.key === key && (!kept.cellNodes || equal(kept.cellNodes, space.cellNodes)),
  );
  if (!entry) {
    entries = entries.filter((kept) => kept.key !== key);
    const pattern = couplingPattern(space, shape.blockSize, shape.acrossEdges);
    const analysis = analyse(pattern, orderingCoordinates(space), shape.factorisation);
    if (analysis.bytes > MAX_BYTES) throw tooMuchMemory(analysis.bytes);
    makeRoom();
    const fixedByKey = grid && space.degree === 1 && !shape.acrossEdges;
    entry = {
      key,
      cellNodes: fixedByKey ? undefined : space.cellNodes.slice(),
      solver: new SparseSolver(analysis),
    };
  }
  entries = [entry, ...entries.filter((kept) => kept !== entry)];
  return entry.solver;
}
