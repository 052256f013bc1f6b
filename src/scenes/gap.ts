import { patchMesh } from "../solver/mesh/patchMesh.ts";
import { conditionsFrom, DO_NOTHING } from "../solver/problems/flowProblem.ts";
import { PRESSURE } from "../solver/solution.ts";
import { METHOD_SETTINGS, type Scene, type Theory } from "./scene.ts";
import { squareLines, squareScene } from "./square.ts";

const heightAt = (gap: number, x: number) => (gap * (3 - x)) / 2;

/** Lubrication theory neglects terms of the order gap², and the ends. Up to this gap they change the mean by under 1%. */
const NARROW = 0.1;

/** With s = height/gap, Reynolds' equation gives p′ = 6 (s − 4/3)/(gap² s³), and p = 0 at both ends. */
function lubrication({ gap }: { gap: number }): Theory {
  return {
    name: "Lubrication theory",
    holds: gap <= NARROW,
    pressure(x, _y, out) {
      const s = heightAt(1, x);
      out.fill(0);
      out[PRESSURE] = (4 * (2 - s) * (s - 1)) / (gap * s) ** 2;
      out[7] = (6 * (s - 4 / 3)) / (gap ** 2 * s ** 3);
    },
  };
}

/** A slider bearing: the bottom moves to the right under a pad that closes from 2·gap to gap. */
export const gap: Scene = {
  title: "Slider bearing",
  summary: "A moving wall drags fluid into a narrowing gap, in which every cell is long and thin.",
  anisotropicCells: () => "any cell",
  uses: ["H", "gap", "degree", ...METHOD_SETTINGS],
  domain: (settings) => ({ xMin: -1, xMax: 1, yMin: 0, yMax: heightAt(settings.gap, -1) }),
  vertexCount: squareScene.vertexCount,
  theory: lubrication,
  problem(settings) {
    const xs = squareLines(settings.H);
    // The rows are those at the wide end, and each column is then squeezed under the pad.
    const widest = heightAt(settings.gap, -1);
    const mesh = patchMesh({ xs, ys: xs.map((line) => (widest * (line + 1)) / 2) });
    for (let at = 0; at < mesh.points.length; at += 2)
      mesh.points[at + 1] *= heightAt(settings.gap, mesh.points[at]) / widest;
    mesh.anisotropic.fill(1);
    mesh.congruence.fill(-1);
    return {
      kind: "steady",
      mesh,
      viscosity: 1,
      density: 0,
      conditions: conditionsFrom({
        bottom: { kind: "velocity", velocity: (_x, _y, out) => out.set([1, 0]) },
        left: DO_NOTHING,
        right: DO_NOTHING,
      }),
    };
  },
};
