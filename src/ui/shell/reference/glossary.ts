import { tex } from "../../../lessons/lesson.ts";

/** In alphabetical order. */
export const GLOSSARY: [term: string, meaning: string][] = [
  [
    "Anisotropic",
    "Much longer than wide, or liable to become so. All cells of a cut patch are treated as such.",
  ],
  ["Aspect ratio", "A cell's longest edge over its shortest."],
  [
    "Do-nothing",
    tex`The outflow condition $\mu\, \partial_n v - p\, n = 0$, which the weak form gives if nothing is imposed.`,
  ],
  [
    "Equal order",
    "Velocity and pressure use the same elements. That is simple, but unstable without a stabilisation.",
  ],
  [tex`$\gamma$, $\gamma_0$`, "The weights of the stabilisation on anisotropic edges, and on the others."],
  ["$H$", "The side of a patch. Regular cells have the side $H/2$."],
  [
    tex`$h_n$, $h_\tau$`,
    tex`The size of a cell $K$ across and along its edge $e$: $h_n = |K|/|e|$ and $h_\tau = |e|$.`,
  ],
  [
    "Inf-sup condition",
    "Every discrete pressure must push on some discrete velocity, however fine the mesh. Equal-order elements fail it.",
  ],
  [
    "Jump and mean",
    tex`The difference $[\cdot]$ and the average $\{\cdot\}$ of the values on the two sides of an edge.`,
  ],
  ["$L^2$, $H^1$ error", "The root of the integrated square of the error, and the same of its gradient."],
  [
    "Locally modified mesh",
    "A fixed grid of patches, in which only the middle nodes of cut patches move, onto the curve.",
  ],
  [
    "Order",
    tex`The power $\alpha$ in error $\approx c H^\alpha$. With order 2, half the $H$ gives a quarter of the error.`,
  ],
  ["Patch", "A square of 3 × 3 nodes: four quadrilaterals, or eight triangles where a curve cuts it."],
  [
    "Residual",
    tex`$\|b - Ax\| / \|b\|$: how well the linear system was solved, not how good the solution is.`,
  ],
  ["Reynolds number", tex`$\rho U D / \mu$: inertia over viscosity. At 0 the flow is a Stokes flow.`],
  [
    "Ritz projection",
    "The discrete function nearest to the exact one in $H^1$: the best that a mesh can do.",
  ],
  [
    tex`$S$, $S_2$, $S_\text{cip}$`,
    tex`The stabilisations. On anisotropic edges, $S$ takes means of the pressure's gradient weighted by the patch
      size, $S_2$ weights them by the cell's own sizes, and $S_\text{cip}$ (continuous interior penalty) takes jumps.`,
  ],
  [
    "Sensitivity",
    tex`$\|\partial p_h / \partial \ln\gamma\| / \|p_h\|$: how much of the pressure the stabilisation makes. A large one is a warning, and a small one is no proof.`,
  ],
  ["Sliver", "An extremely thin cell, as arises where a curve passes close to a patch corner."],
  [
    "Stability constant",
    "How firmly the equations hold the flow that they hold least, whose pressure is the worst mode. Errors can grow like its inverse.",
  ],
  [
    "Taylor-Hood",
    "Elements whose velocity is one degree above the pressure. They need no stabilisation, and so give a second opinion.",
  ],
];
