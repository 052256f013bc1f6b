import { Assembler } from "../fem/assembler.ts";
import type { Portion } from "../fem/repeatedRows.ts";
import type { Space } from "../fem/space.ts";
import { InputError } from "../inputError.ts";
import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { LocalTerms } from "./localTerms.ts";
import type { StabilisationSettings } from "./stabilisations.ts";

/** Whether jump terms couple cells that share no patch. A mesh without patches keeps all jumps. */
export function jumpsCrossPatches(mesh: Mesh, { jumps }: Pick<StabilisationSettings, "jumps">): boolean {
  return jumps === "all" || !mesh.grid;
}

/** Whether one kind of edge has no term, which may leave the pressure undetermined. */
export const isPartlyUnstabilised = ({ gamma, gamma0 }: StabilisationSettings): boolean =>
  gamma === 0 || gamma0 === 0;

export function requireStabilisation(mesh: Mesh, { gamma, gamma0 }: StabilisationSettings): void {
  const acts = (anisotropic: number, cell: number) => mesh.fluid[cell] && (anisotropic ? gamma : gamma0) > 0;
  if (mesh.anisotropic.some(acts)) return;
  throw new InputError(
    `${gamma > 0 ? "γ₀" : "γ"} = 0 means no stabilisation, and equal-order elements then leave the pressure not determined. Choose a positive value.`,
  );
}

/** Adds factor·S(p, ψ) where the last components, the pressures, meet. */
export function addStabilisation(
  matrix: BlockMatrix,
  space: Space,
  settings: StabilisationSettings,
  factor: number,
  portion?: Portion,
): void {
  const { cellCount, edges } = space.mesh;
  const assembler = new Assembler(matrix);
  const terms = new LocalTerms(space, settings);
  const add = (local: Float64Array | undefined) => {
    if (!local) return;
    assembler.locate(terms.nodes, terms.size);
    assembler.addToComponent(local, matrix.pattern.blockSize - 1, factor);
  };
  if (portion?.means !== false) for (let cell = 0; cell < cellCount; cell++) add(terms.meanOnCell(cell));
  for (let edge = 0; edge < edges.count; edge++)
    if (portion?.cells[edges.sides[2 * edge] >> 2] !== 0) add(terms.jumpOnEdge(edge));
}
