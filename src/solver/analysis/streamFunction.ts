/**
 * The stream function ψ, whose contours are streamlines: curl ψ = (∂y ψ, −∂x ψ) is as near to v as it can be
 * in L², among functions that are constant along each wall and each obstacle.
 */
import { Assembler } from "../fem/assembler.ts";
import { ofNodes } from "../fem/coefficients.ts";
import { constraintsOutsideFluid, eliminate } from "../fem/constraints.ts";
import { curl, dot, grad, scalarOf, vectorOf } from "../fem/form.ts";
import { Integrator } from "../fem/integrator.ts";
import { numberFields } from "../fem/numbering.ts";
import { assembleMatrix } from "../fem/repeatedRows.ts";
import { nodesOfSide } from "../fem/space.ts";
import type { Workspace } from "../fem/workspace.ts";
import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import { straightSide } from "../mesh/sideChains.ts";
import { fluidBoundarySide, fluidComponents } from "../mesh/topology.ts";
import { COMPONENTS, type Solution } from "../solution.ts";
import type { Task } from "../task.ts";

/** The stiffness of the springs that tie neighbours on a wall together; cells have about 1. */
const TIE = 1e7;
/** No fluid passes a wall that moves along itself, up to this share of its speed. */
const TIGHT = 1e-9;
const SPRING = Float64Array.of(1, -1, -1, 1);

function tieAlongWalls(matrix: BlockMatrix, { space, values }: Solution): void {
  const assembler = new Assembler(matrix);
  for (let edge = 0; edge < space.mesh.edges.count; edge++) {
    const side = fluidBoundarySide(space.mesh, edge);
    if (side < 0) continue;
    const along = Int32Array.from(nodesOfSide(space, side));
    const [nx, ny] = straightSide(space.mesh, side).normal;
    const isTight = (node: number) => {
      const [vx, vy] = [values[COMPONENTS * node], values[COMPONENTS * node + 1]];
      return Math.abs(vx * nx + vy * ny) <= TIGHT * Math.hypot(vx, vy);
    };
    if (!along.every(isTight)) continue;
    for (let k = 0; k + 1 < along.length; k++) {
      assembler.locate(along, 2, k);
      assembler.addToEntry(SPRING, 0, 0, TIE);
    }
  }
}

const psi = scalarOf({ role: "unknown", field: "streamFunction" });
const chi = scalarOf({ role: "test", field: "streamFunction" });

/** ψ at each node. It is zero in the hole, and at the first vertex of each part of the fluid. */
export function* streamFunction(solution: Solution, workspace: Workspace): Task<Float64Array> {
  const { space } = solution;
  const numbering = numberFields(space, { streamFunction: { components: 1 } });
  const solver = workspace.solverFor(numbering, "patch", "ldlt");
  const { matrix } = solver;
  assembleMatrix(matrix, space, [new Integrator(numbering, { form: dot(grad(psi), grad(chi)) })]);
  tieAlongWalls(matrix, solution);
  const constraints = constraintsOutsideFluid(space, 1);
  const parts = fluidComponents(space.mesh);
  for (let cell = 0, part = 0; part < parts.count; cell++) {
    if (parts.ofCell[cell] !== part) continue;
    constraints.fixed[space.mesh.cells[4 * cell]] = 1;
    part++;
  }
  const rhs = new Float64Array(space.nodeCount);
  const v = vectorOf(ofNodes(2, solution.values, COMPONENTS));
  new Integrator(numbering, { form: dot(v, curl(chi)) }).addResidual(undefined, rhs);
  eliminate(matrix, rhs, constraints);
  yield* solver.factorise();
  solver.applyInverse(rhs, rhs);
  return rhs;
}
