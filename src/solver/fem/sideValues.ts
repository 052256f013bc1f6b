import { cornerCount, type Mesh } from "../mesh/mesh.ts";
import { lagrangeElement } from "./element.ts";
import { MappedPoints, type Table, tabulate } from "./mapping.ts";
import { PointValues } from "./pointValues.ts";
import { sideDirection, sideRule } from "./quadrature.ts";
import type { Space } from "./space.ts";

/** The corner count and the side, for the three sides of a triangle and then the four of a quadrilateral. */
const SIDES = ([3, 4] as const).flatMap((corners) =>
  Array.from({ length: corners }, (_, side) => [corners, side] as const),
);
const DIRECTIONS = SIDES.map(([corners, side]) => sideDirection(corners, side));

/** Which of those a side (4·cell + side) is. */
export const sideKind = (mesh: Mesh, side: number): number =>
  3 * (cornerCount(mesh, side >> 2) - 3) + (side & 3);

const tables = new Map<string, Table[]>();

/** By `sideKind`. */
export function sideTables(degree: number, points: number): Table[] {
  const key = `${degree} ${points}`;
  const found =
    tables.get(key) ??
    SIDES.map(([corners, side]) =>
      tabulate(lagrangeElement(corners, degree), sideRule(corners, side, points)),
    );
  tables.set(key, found);
  return found;
}

/** A cell's basis at the Gauss points of one of its sides. */
export class SideValues extends PointValues {
  /** Derivatives along the outward normal and along the side, laid out like the gradients. */
  readonly dNormal: Float64Array;
  readonly dTangent: Float64Array;
  private readonly lengths: Float64Array;
  private readonly scratch: MappedPoints[] = [];
  private readonly tables: Table[];

  constructor(space: Space, points = space.degree + 1) {
    const tables = sideTables(space.degree, points);
    super(space, new MappedPoints(tables[0]));
    this.tables = tables;
    this.dNormal = new Float64Array(points * space.stride);
    this.dTangent = new Float64Array(points * space.stride);
    this.normalX = new Float64Array(points);
    this.normalY = new Float64Array(points);
    this.lengths = new Float64Array(points);
  }

  /** `side` is 4·cell + side, as in `Edges.sides`. */
  moveTo(side: number): void {
    const which = sideKind(this.space.mesh, side);
    const mapped = (this.scratch[which] ??= new MappedPoints(this.tables[which]));
    const { jacobian, gradX, gradY, table } = mapped.mapTo(this.space, side >> 2);
    const direction = DIRECTIONS[which];
    this.take(side >> 2, mapped, this.lengths);
    for (let q = 0; q < this.pointCount; q++) {
      const alongX = jacobian[4 * q] * direction[0] + jacobian[4 * q + 1] * direction[1];
      const alongY = jacobian[4 * q + 2] * direction[0] + jacobian[4 * q + 3] * direction[1];
      const length = Math.sqrt(alongX * alongX + alongY * alongY);
      const normalX = (this.normalX[q] = alongY / length);
      const normalY = (this.normalY[q] = -alongX / length);
      this.lengths[q] = table.rule.weights[q] * length;
      for (let at = q * table.size; at < (q + 1) * table.size; at++) {
        this.dNormal[at] = gradX[at] * normalX + gradY[at] * normalY;
        this.dTangent[at] = gradY[at] * normalX - gradX[at] * normalY;
      }
    }
  }
}
