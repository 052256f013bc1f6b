import { cornerCount } from "../mesh/mesh.ts";
import { lagrangeElement } from "./element.ts";
import { MappedPoints, tabulate } from "./mapping.ts";
import { sideDirection, sideRule } from "./quadrature.ts";
import type { Space } from "./space.ts";

interface ReferenceSide {
  points: MappedPoints;
  direction: [number, number];
}

const referenceSides: ReferenceSide[] = [];

function referenceSide(corners: 3 | 4, degree: number, side: number): ReferenceSide {
  return (referenceSides[8 * degree + 4 * (corners - 3) + side] ??= {
    points: new MappedPoints(tabulate(lagrangeElement(corners, degree), sideRule(corners, side, degree + 1))),
    direction: sideDirection(corners, side),
  });
}

/** A cell's shape functions at the Gauss points of one of its sides, laid out as in CellValues. */
export class SideValues {
  readonly pointCount: number;
  size = 0;
  shape: Float64Array;
  /** Derivatives along the outward normal and along the side. */
  readonly dNormal: Float64Array;
  readonly dTangent: Float64Array;
  /** Per point: the outward normal, and the length that the point stands for. */
  readonly normalX: Float64Array;
  readonly normalY: Float64Array;
  readonly weight: Float64Array;

  constructor(readonly space: Space) {
    this.pointCount = space.degree + 1;
    this.shape = this.dNormal = new Float64Array(this.pointCount * space.stride);
    this.dTangent = new Float64Array(this.pointCount * space.stride);
    this.normalX = new Float64Array(this.pointCount);
    this.normalY = new Float64Array(this.pointCount);
    this.weight = new Float64Array(this.pointCount);
  }

  /** `side` is 4·cell + side, as in `Edges.sides`. */
  moveTo(side: number): void {
    const { space } = this;
    const { points, direction } = referenceSide(cornerCount(space.mesh, side >> 2), space.degree, side & 3);
    const { jacobian, gradX, gradY, table } = points.mapTo(space, side >> 2);
    this.size = table.size;
    this.shape = table.value;
    for (let q = 0; q < this.pointCount; q++) {
      const alongX = jacobian[4 * q] * direction[0] + jacobian[4 * q + 1] * direction[1];
      const alongY = jacobian[4 * q + 2] * direction[0] + jacobian[4 * q + 3] * direction[1];
      const length = Math.sqrt(alongX * alongX + alongY * alongY);
      const normalX = (this.normalX[q] = alongY / length);
      const normalY = (this.normalY[q] = -alongX / length);
      this.weight[q] = table.weights[q] * length;
      for (let at = q * table.size; at < (q + 1) * table.size; at++) {
        this.dNormal[at] = gradX[at] * normalX + gradY[at] * normalY;
        this.dTangent[at] = gradY[at] * normalX - gradX[at] * normalY;
      }
    }
  }
}
