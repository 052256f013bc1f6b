import { cornerCount } from "../mesh/mesh.ts";
import { CongruenceCache } from "./congruenceCache.ts";
import { lagrangeElement } from "./element.ts";
import { MappedPoints, type Table, tabulate } from "./mapping.ts";
import { PointValues } from "./pointValues.ts";
import { cellRule } from "./quadrature.ts";
import { congruenceOf, type Space } from "./space.ts";

const tables = new Map<string, Table>();

export function cellTable(corners: 3 | 4, degree: number, points: number): Table {
  const key = `${corners} ${degree} ${points}`;
  const table = tables.get(key) ?? tabulate(lagrangeElement(corners, degree), cellRule(corners, points));
  tables.set(key, table);
  return table;
}

/** The basis at the Gauss points of a cell. */
export class CellValues extends PointValues {
  private readonly scratch: MappedPoints[];
  private readonly congruent = new CongruenceCache<MappedPoints>();

  /** `points` Gauss points per direction integrate polynomials of degree 2·points − 1 exactly. */
  constructor(space: Space, points = space.degree + 2) {
    const scratch = ([3, 4] as const).map(
      (corners) => new MappedPoints(cellTable(corners, space.degree, points)),
    );
    super(space, scratch[0]);
    this.scratch = scratch;
  }

  moveTo(cell: number): void {
    const key = congruenceOf(this.space, cell);
    const mapped = this.congruent.get(key) ?? this.map(cell, key);
    this.take(cell, mapped, mapped.weight);
  }

  private map(cell: number, key: number): MappedPoints {
    const scratch = this.scratch[cornerCount(this.space.mesh, cell) - 3];
    const target = this.congruent.hasRoomFor(key)
      ? this.congruent.set(key, new MappedPoints(scratch.table))
      : scratch;
    return target.mapTo(this.space, cell);
  }
}
