/** A formula as a tree, and its value. No text is ever run as JavaScript. */
import { type Operation, OPERATIONS } from "./operations.ts";

export type Expression =
  | { kind: "number"; value: number }
  | { kind: "variable"; index: number; tex: string }
  /** A name that stands for something longer, as π and r do. */
  | { kind: "shorthand"; meaning: Expression; tex: string }
  | { kind: "operation"; name: Operation; operands: Expression[] };

export const number = (value: number): Expression => ({ kind: "number", value });

export const apply = (name: Operation, ...operands: Expression[]): Expression => ({
  kind: "operation",
  name,
  operands,
});

/**
 * Lists the operations in the order of evaluation, each with a slot for its value. Derivatives repeat their
 * parts many times over, and each is computed only once.
 */
export function compile(expression: Expression, variables: number): (...values: number[]) => number {
  const constants = new Array<number>(variables).fill(0);
  const steps: { name: Operation; run: (...operands: number[]) => number; to: number; from: number[] }[] = [];
  const slotOfNode = new Map<Expression, number>();
  const slotOfStep = new Map<string, number>();

  function place(node: Expression): number {
    if (node.kind === "variable") return node.index;
    if (node.kind === "shorthand") return slotOf(node.meaning);
    const from = node.kind === "number" ? [] : node.operands.map(slotOf);
    const key = node.kind === "number" ? String(node.value) : `${node.name} ${from.join()}`;
    let to = slotOfStep.get(key);
    if (to !== undefined) return to;
    to = constants.push(node.kind === "number" ? node.value : 0) - 1;
    slotOfStep.set(key, to);
    const [a, b = a, c = a] = from;
    if (node.kind === "operation")
      steps.push({ name: node.name, run: OPERATIONS[node.name], to, from: [a, b, c] });
    return to;
  }

  function slotOf(node: Expression): number {
    const slot = slotOfNode.get(node) ?? place(node);
    slotOfNode.set(node, slot);
    return slot;
  }

  const result = slotOf(expression);
  const slots = Float64Array.from(constants);
  return (...values) => {
    for (let k = 0; k < variables; k++) slots[k] = values[k] ?? 0;
    for (const { name, run, to, from } of steps) {
      const a = slots[from[0]];
      const b = slots[from[1]];
      // The commonest operations are spared a call.
      slots[to] =
        name === "*" ? a * b : name === "+" ? a + b : name === "-" ? a - b : run(a, b, slots[from[2]]);
    }
    return slots[result] + 0;
  };
}
