import { nodesOfSide, type Space } from "../../solver/fem/space.ts";
import { boundingBox, cornerCount } from "../../solver/mesh/mesh.ts";

const WIDTH = 1000;
const MARGIN = 2;
/** Bézier control points of the curve through a side's equally spaced nodes, by degree. */
const CONTROL_POINTS = [
  [],
  [[-1 / 2, 2, -1 / 2]],
  [
    [-5 / 6, 3, -3 / 2, 1 / 3],
    [1 / 3, -3 / 2, 3, -5 / 6],
  ],
];

/** The mesh as a vector drawing, with enough digits to zoom in on a sliver. */
export function meshSvg(space: Space): string {
  const { mesh, nodes } = space;
  const { xMin, xMax, yMin, yMax } = boundingBox(mesh.points);
  const scale = WIDTH / Math.max(xMax - xMin, yMax - yMin);
  const round = (length: number) => Number((scale * length).toFixed(7));
  const point = (x: number, y: number) => `${round(x - xMin)} ${round(yMax - y)}`;
  const at = (node: number) => point(nodes[2 * node], nodes[2 * node + 1]);

  function outline(cell: number): string {
    let path = `M${at(mesh.cells[4 * cell])}`;
    for (let side = 0; side < cornerCount(mesh, cell); side++) {
      const along = nodesOfSide(space, 4 * cell + side);
      const blend = (weights: number[], axis: number) =>
        weights.reduce((sum, weight, k) => sum + weight * nodes[2 * along[k] + axis], 0);
      const controls = space.curved?.[cell] ? CONTROL_POINTS[space.degree - 1] : [];
      const points = [
        ...controls.map((weights) => point(blend(weights, 0), blend(weights, 1))),
        at(along[space.degree]),
      ];
      path += "LQC"[controls.length] + points.join(" ");
    }
    return `${path}Z`;
  }

  const kindOf = (cell: number) =>
    !mesh.fluid[cell] ? "hole" : mesh.anisotropic[cell] ? "anisotropic" : "regular";
  const groups = Object.entries({ regular: "#ffffff", hole: "#d9dce1", anisotropic: "#fbdcae" }).map(
    ([kind, fill]) => {
      const cells = [...mesh.fluid.keys()].filter((cell) => kindOf(cell) === kind);
      const paths = cells.map((cell) => `<path d="${outline(cell)}"/>\n`);
      return `<g id="${kind}" fill="${fill}">\n${paths.join("")}</g>\n`;
    },
  );
  const [width, height] = [xMax - xMin, yMax - yMin].map((length) => round(length) + 2 * MARGIN);
  const stroke = Math.min(0.8, (0.04 * WIDTH) / Math.sqrt(mesh.cellCount)).toFixed(2);
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="${-MARGIN} ${-MARGIN} ${width} ${height}" stroke="#1f2933" stroke-width="${stroke}" ` +
    `stroke-linejoin="round">\n<title>Mesh of ${mesh.cellCount} cells</title>\n${groups.join("")}</svg>\n`
  );
}
