/** What the methods with terms on edges share. */
import type { Method } from "./method.ts";

export const EDGE_BASED = {
  uses: ["gamma", "gamma0", "jumps"],
  highestDegree: 3,
} satisfies Partial<Method>;

export const GRADIENT_JUMPS = String.raw`[\nabla p] \cdot [\nabla\psi]`;

/** The two sums over edges, from their integrands. */
export const edgeSums = (anisotropic: string, regular: string): string[] => [
  String.raw`\gamma \sum_{e \in \mathcal{E}_\text{aniso}} \int_e ${anisotropic}`,
  String.raw`\gamma_0 \sum_{e \notin \mathcal{E}_\text{aniso}} \int_e ${regular}`,
];
