/**
 * The stream function ψ, whose contours are streamlines: curl ψ = (∂y ψ, −∂x ψ) is as near to v as it can be
 * in L², among functions that are constant along each wall and each obstacle.
 */
import { Assembler } from "../fem/assembler.ts";
import { CellValues } from "../fem/cellValues.ts";
import { constraintsOutsideFluid, eliminate } from "../fem/constraints.ts";
import { addBilinearForm } from "../fem/forms.ts";
import { solverFor } from "../fem/solverCache.ts";
import { nodesOfSide } from "../fem/space.ts";
import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import { fluidBoundarySide, fluidComponents } from "../mesh/topology.ts";
import { COMPONENTS, type Solution } from "../solution.ts";
import type { Task } from "../task.ts";

/** The stiffness of the springs that tie neighbours on a wall together; cells have about 1. */
const TIE = 1e7;
const SPRING = Float64Array.of(1, -1, -1, 1);

function tieAlongWalls(matrix: BlockMatrix, { space, values }: Solution): void {
  const assembler = new Assembler(matrix);
  const rests = (node: number) => values[COMPONENTS * node] === 0 && values[COMPONENTS * node + 1] === 0;
  for (let edge = 0; edge < space.mesh.edges.count; edge++) {
    const side = fluidBoundarySide(space.mesh, edge);
    if (side < 0) continue;
    const along = Int32Array.from(nodesOfSide(space, side));
    if (!along.every(rests)) continue;
    for (let k = 0; k + 1 < along.length; k++) {
      assembler.locate(along, 2, k);
      assembler.addToComponent(SPRING, 0, TIE);
    }
  }
}

/** (v, curl φ) for each shape function φ. */
function curlLoad({ space, values }: Solution): Float64Array {
  const rhs = new Float64Array(space.nodeCount);
  const cell = new CellValues(space, space.degree + 1);
  for (let k = 0; k < space.mesh.cellCount; k++) {
    if (!space.mesh.fluid[k]) continue;
    cell.moveTo(k);
    const { nodes, size, shape, gradX, gradY, weight } = cell;
    for (let q = 0, first = 0; q < cell.pointCount; q++, first += size) {
      let vx = 0;
      let vy = 0;
      for (let i = 0; i < size; i++) {
        vx += shape[first + i] * values[COMPONENTS * nodes[i]];
        vy += shape[first + i] * values[COMPONENTS * nodes[i] + 1];
      }
      for (let i = 0; i < size; i++)
        rhs[nodes[i]] += weight[q] * (vx * gradY[first + i] - vy * gradX[first + i]);
    }
  }
  return rhs;
}

/** ψ at each node. It is zero in the hole, and at the first vertex of each part of the fluid. */
export function* streamFunction(solution: Solution): Task<Float64Array> {
  const { space } = solution;
  const solver = solverFor(space, { blockSize: 1, factorisation: "ldlt", acrossEdges: false });
  const { matrix } = solver;
  matrix.values.fill(0);
  addBilinearForm(matrix, space, (test, trial, out) => (out[0] = test.dx * trial.dx + test.dy * trial.dy));
  tieAlongWalls(matrix, solution);
  const constraints = constraintsOutsideFluid(space, 1);
  const parts = fluidComponents(space.mesh);
  for (let cell = 0, part = 0; part < parts.count; cell++) {
    if (parts.ofCell[cell] !== part) continue;
    constraints.fixed[space.mesh.cells[4 * cell]] = 1;
    part++;
  }
  const rhs = curlLoad(solution);
  eliminate(matrix, rhs, constraints);
  yield* solver.factorise();
  const psi = new Float64Array(space.nodeCount);
  solver.applyInverse(rhs, psi);
  return psi;
}
