/**
 * The stability constant is the smallest |λ| of K x = λ N x, with K the symmetric system and N the Gram matrix
 * of the triple norm. Lanczos' method finds 1/λ at an end of the spectrum of K⁻¹N, which is symmetric in the
 * inner product of N. Its vectors stay orthogonal until that value has converged, so three are enough.
 */
import { addScaled, dot } from "../linalg/vectors.ts";
import { pinPressures, setMeanPressures } from "../problems/enclosedFluid.ts";
import type { SolvedSystem } from "../problems/stokes.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";
import type { Task } from "../task.ts";
import { dominantEigenpair, type Tridiagonal } from "./tridiagonal.ts";
import { tripleNormProduct } from "./tripleNorm.ts";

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

/** K⁻¹ on the free unknowns, with pressures of mean zero in enclosed parts. */
function inverseOf({ solver, constraints: { fixed }, enclosed }: SolvedSystem) {
  const parts = enclosed.map((part) => ({ ...part, meanPressure: 0 }));
  const rhs = new Float64Array(fixed.length);
  let needsRefinement: boolean | undefined;
  function refinementChanges(refined: Float64Array): boolean {
    const plain = new Float64Array(rhs.length);
    solver.applyInverse(rhs, plain);
    const change = plain.map((value, i) => value - refined[i]);
    return dot(change, change) > 1e-16 * dot(refined, refined);
  }
  return (load: Float64Array, x: Float64Array): void => {
    rhs.set(load);
    const pinned = parts.length > 0 ? pinPressures(parts, rhs).fixed : fixed;
    for (let i = 0; i < rhs.length; i++) if (fixed[i] || pinned[i]) rhs[i] = 0;
    if (needsRefinement === false) solver.applyInverse(rhs, x);
    else solver.solve(rhs, x);
    needsRefinement ??= refinementChanges(x);
    setMeanPressures(parts, x);
  };
}

function pressureOf(x: Float64Array): Float32Array {
  const pressure = new Float32Array(x.length / COMPONENTS);
  for (let node = 0; node < pressure.length; node++) pressure[node] = x[COMPONENTS * node + PRESSURE];
  return pressure;
}

function combine(pressures: Float32Array[], weights: number[]): Float64Array {
  const mode = new Float64Array(pressures[0].length);
  pressures.forEach((pressure, k) => {
    for (let node = 0; node < mode.length; node++) mode[node] += weights[k] * pressure[node];
  });
  const largest = mode.reduce((most, value) => Math.max(most, Math.abs(value)), Number.MIN_VALUE);
  return mode.map((value) => value / largest);
}

/** The start is fixed and the mode leans towards it, so the mode keeps its sign while a slider moves. */
export function* stabilityConstant(system: SolvedSystem, viscosity: number): Task<Stability> {
  const { space, values, unknowns } = system.solution;
  const gram = tripleNormProduct(space, system.solver.matrix.pattern, viscosity);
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
      if (isLast || hasConverged) return { infSup: 1 / size, worstMode: combine(pressures, vector) };
    }
    lanczos.beside.push(length);
    yield { stage: "Finding the worst mode", fraction: step / (step + 15) };
  }
}
