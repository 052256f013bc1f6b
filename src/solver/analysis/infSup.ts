/**
 * The stability constant is the smallest |λ| of K x = λ N x, with K the symmetric system and N the Gram matrix
 * of a norm. Lanczos' method finds 1/λ at an end of the spectrum of K⁻¹N, which is symmetric in the
 * inner product of N. Its vectors stay orthogonal until that value has converged, so three are enough.
 */
import { nodalValues } from "../driver/discretisation.ts";
import { setMeanPressures } from "../driver/enclosedFluid.ts";
import { restrictResidual } from "../driver/equations.ts";
import type { Solved } from "../driver/solved.ts";
import { addScaled, dot } from "../linalg/vectors.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";
import type { Task } from "../task.ts";
import { gramProduct, type StabilityNorm } from "./stabilityNorms.ts";
import { dominantEigenpair, type Tridiagonal } from "./tridiagonal.ts";

/**
 * On the eigenpair's relative residual, which bounds the relative distance to an eigenvalue. Many steps mean a
 * dense cluster, in which one mode is as bad as the next, so the demand eases.
 */
const tolerance = (step: number) => (step < 30 ? 1e-5 : 3e-3);
const MOST_STEPS = 200;
const CHECK_EVERY = 5;

interface Stability {
  infSup: number;
  /** The eigenvector's pressure at each node. Its largest size is 1. */
  worstMode: Float64Array;
}

/** K⁻¹ on the free unknowns, with pressures of mean zero in enclosed pieces. */
function inverseOf({ checked: { solver }, equations, x: { length } }: Solved) {
  const rhs = new Float64Array(length);
  let needsRefinement: boolean | undefined;
  function refinementChanges(refined: Float64Array): boolean {
    const plain = new Float64Array(rhs.length);
    solver.applyInverse(rhs, plain);
    const change = plain.map((value, i) => value - refined[i]);
    return dot(change, change) > 1e-16 * dot(refined, refined);
  }
  return (load: Float64Array, x: Float64Array): void => {
    rhs.set(load);
    restrictResidual(equations, rhs);
    if (needsRefinement === false) solver.applyInverse(rhs, x);
    else solver.solve(rhs, x);
    needsRefinement ??= refinementChanges(x);
    setMeanPressures(equations.enclosed, x, 0);
  };
}

function pressureOf(x: Float64Array): Float32Array {
  const pressure = new Float32Array(x.length / COMPONENTS);
  for (let node = 0; node < pressure.length; node++) pressure[node] = x[COMPONENTS * node + PRESSURE];
  return pressure;
}

function combine({ equations, x }: Solved, pressures: Float32Array[], weights: number[]): Float64Array {
  const sum = new Float64Array(x.length);
  pressures.forEach((pressure, k) => {
    for (let node = 0; node < pressure.length; node++)
      sum[COMPONENTS * node + PRESSURE] += weights[k] * pressure[node];
  });
  const mode = nodalValues(equations.discretisation, sum).filter((_, at) => at % COMPONENTS === PRESSURE);
  const largest = mode.reduce((most, value) => Math.max(most, Math.abs(value)), Number.MIN_VALUE);
  return mode.map((value) => value / largest);
}

/** The start is fixed and the mode leans towards it, so the mode keeps its sign while a slider moves. */
export function* stabilityConstant(system: Solved, norm: StabilityNorm): Task<Stability> {
  const { values, unknowns } = system.solution;
  const gram = gramProduct(system.equations, system.checked.solver.matrix.pattern, norm);
  const inverse = inverseOf(system);
  let [previous, current, next] = [0, 1, 2].map(() => new Float64Array(values.length));
  const weighted = values.map((_, i) => (i % COMPONENTS === PRESSURE ? Math.sin(i * i) : 0));
  inverse(weighted, next);
  gram(next, weighted);
  let length = Math.sqrt(dot(next, weighted));

  const lanczos: Tridiagonal = { diagonal: [], beside: [] };
  const pressures: Float32Array[] = [];
  for (let step = 1; ; step++) {
    [previous, current, next] = [current, next, previous];
    for (let i = 0; i < current.length; i++) {
      current[i] /= length;
      weighted[i] /= length;
    }
    pressures.push(pressureOf(current));
    inverse(weighted, next);
    addScaled(next, next, -length, previous);
    const alpha = dot(next, weighted);
    addScaled(next, next, -alpha, current);
    gram(next, weighted);
    length = Math.sqrt(Math.max(0, dot(next, weighted)));
    lanczos.diagonal.push(alpha);

    const isLast = step >= Math.min(MOST_STEPS, unknowns) || length <= 1e-12 * Math.abs(alpha);
    if (isLast || step % CHECK_EVERY === 0) {
      const { size, vector } = dominantEigenpair(lanczos);
      const hasConverged = length * Math.abs(vector[step - 1]) <= tolerance(step) * size;
      if (isLast || hasConverged) return { infSup: 1 / size, worstMode: combine(system, pressures, vector) };
    }
    lanczos.beside.push(length);
    yield { stage: "Finding the worst mode", fraction: step / (step + 15) };
  }
}
