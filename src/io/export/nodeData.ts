import type { Result } from "../../run/result.ts";
import { SCENES } from "../../scenes/scenes.ts";
import { COMPONENTS, PRESSURE } from "../../solver/solution.ts";

/** A scalar, or the x and y of a vector, as functions of the node. */
interface NodeData {
  name: string;
  components: ((node: number) => number)[];
}

/** Everything that a result knows at its nodes. */
export function nodeData({
  settings,
  solution,
  displacement,
  streamFunction,
  worstMode,
  worstModeL2,
  difference,
}: Result): NodeData[] {
  const { values, space } = solution;
  const discrete = (c: number) => (node: number) => values[COMPONENTS * node + c];
  const data: NodeData[] = [
    { name: "velocity", components: [discrete(0), discrete(1)] },
    { name: "pressure", components: [discrete(PRESSURE)] },
  ];
  const exact = SCENES[settings.scene].exact?.(settings);
  if (exact && !difference) {
    const out = new Float64Array(9);
    const wanted = (c: number) => (node: number) => {
      exact(space.nodes[2 * node], space.nodes[2 * node + 1], out);
      return out[c];
    };
    data.push({ name: "exact_velocity", components: [wanted(0), wanted(1)] });
    data.push({ name: "exact_pressure", components: [wanted(PRESSURE)] });
  }
  if (displacement) {
    data.push({ name: "displacement", components: [0, 1].map((c) => (node) => displacement[2 * node + c]) });
  }
  if (streamFunction) data.push({ name: "stream_function", components: [(node) => streamFunction[node]] });
  if (worstMode) data.push({ name: "worst_mode", components: [(node) => worstMode[node]] });
  if (worstModeL2) data.push({ name: "worst_mode_l2", components: [(node) => worstModeL2[node]] });
  return data;
}
