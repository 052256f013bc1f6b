/** Each scene's equations and boundary conditions, for the reader. */
import { tex } from "../../../lessons/lesson.ts";
import { type SceneName, SCENES } from "../../../scenes/scenes.ts";
import type { Settings } from "../../../settings/schema.ts";

export interface Passage {
  title: string;
  /** TeX. */
  formulas: string[];
  text?: string;
}

/** Equations, each with its "&" and where it holds. */
const system = (...rows: [equation: string, where?: string][]) =>
  tex`\begin{aligned} ${rows.map(([row, where]) => (where ? tex`${row} && \text{${where}}` : row)).join(tex` \\ `)} \end{aligned}`;

const INCOMPRESSIBLE = tex`\operatorname{div} v &= 0`;
const DO_NOTHING = tex`\mu\, \partial_n v - p\, n &= 0`;

const stokes = (load: "f" | "0", text: string): Passage => ({
  title: "Stokes equations",
  formulas: [system([tex`-\mu\, \Delta v + \nabla p &= ${load}`], [INCOMPRESSIBLE])],
  text,
});

const navierStokes = (text: string, steady = true): Passage => ({
  title: "Navier-Stokes equations",
  formulas: [
    system(
      [
        tex`${steady ? "" : tex`\rho\, \partial_t v +`} \rho\, (v \cdot \nabla) v - \mu\, \Delta v + \nabla p &= 0`,
      ],
      [INCOMPRESSIBLE],
    ),
  ],
  text,
});

const boundary = (text: string, ...rows: [string, string][]): Passage => ({
  title: "Boundary conditions",
  formulas: [system(...rows)],
  text,
});

const exactSolution = ({ x0, y0, radius }: Pick<Settings, "x0" | "y0" | "radius">): Passage => ({
  title: "Exact solution",
  formulas: [
    tex`v^* = \operatorname{curl} \Psi, \qquad p^* = \partial_x \partial_y \Psi`,
    tex`\Psi = \big((x - x_0)^2 + (y - y_0)^2 - r^2\big)^2 (x - 1)^3`,
  ],
  text: tex`With $x_0$ = ${x0}, $y_0$ = ${y0} and $r$ = ${radius}. The force $f$ is made to fit it.`,
});

const square = (hasHole: boolean) => (settings: Settings) => [
  stokes(
    "f",
    tex`In the square $(-1, 1)^2$${hasHole ? " without the circle" : ""}, with $\mu = \rho\nu = 1$.`,
  ),
  boundary(
    "The free side also fixes the pressure's level.",
    ["v &= v^*", "left, top, bottom"],
    ...(hasHole ? [["v &= 0", "on the circle"] satisfies [string, string]] : []),
    [DO_NOTHING, "right"],
  ),
  exactSolution(settings),
];

const channelBoundary = (meanSpeed: number) =>
  boundary(
    tex`The mean inflow speed is $U = ${meanSpeed}$, and $s$ runs from 0 to 1 across the inlet.`,
    [tex`v &= (6 U s (1 - s),\, 0)`, "left"],
    ["v &= 0", "walls, obstacle"],
    [DO_NOTHING, "right"],
  );

function importedMesh({ problem }: Settings): Passage[] {
  const domain = tex`On your mesh, scaled into $(-1, 1)^2$, with $\mu = 1$.`;
  if (problem === "manufactured") {
    return [
      stokes("f", domain),
      boundary("The pressure gets the mean of the exact one.", ["v &= v^*", "all round"]),
      exactSolution({ x0: 0, y0: 0, radius: 0.4 }),
    ];
  }
  return [
    stokes("0", domain),
    boundary(
      "$s$ runs from 0 to 1 along each stretch of inflow. Round a closed one the speed is 1.",
      [tex`v &= -4 s (1 - s)\, n`, "inflow"],
      ["v &= 0", "walls"],
      [DO_NOTHING, "outflow"],
    ),
  ];
}

const ball = ({ shear, lame }: Settings): Passage[] => [
  {
    title: "Fluid",
    formulas: [
      system(
        [tex`\rho\, (\partial_t v + v \cdot \nabla v) &= \operatorname{div} \sigma_f`],
        [INCOMPRESSIBLE],
        [tex`\sigma_f &= \mu (\nabla v + \nabla v^T) - p I`],
      ),
    ],
    text: tex`With $\rho = 1000$ and $\mu = \rho\nu = 1000$. The paper prints a factor ½ in $\sigma_f$, which its
      pressures do not bear out.`,
  },
  {
    title: "Solid, in Eulerian coordinates",
    formulas: [
      system(
        [tex`J \rho\, (\partial_t v + v \cdot \nabla v) &= \operatorname{div} \sigma_s`],
        [tex`\partial_t u + v \cdot \nabla u &= v`],
        [tex`\sigma_s &= J F (2 \mu_s E + \lambda_s \operatorname{tr} E\, I) F^T`],
      ),
    ],
    text: tex`St Venant-Kirchhoff, with $F = (I - \nabla u)^{-1}$, $J = \det F^{-1}$, $E = (F^T F - I)/2$,
      $\mu_s$ = ${shear} and $\lambda_s$ = ${lame}. Where compression makes this law ill-posed, the solver adds a
      viscous stress.`,
  },
  boundary(
    tex`All starts from rest, and $g = (1 - \cos 10 \pi t)/2$ until it reaches 1 at $t = 0.1$. The velocity is
      continuous across the interface.`,
    [tex`v &= (g(t) (1 - y^2),\, 0)`, "left"],
    ["v &= 0", "top, bottom"],
    [DO_NOTHING, "right"],
    [tex`\sigma_f\, n &= \sigma_s\, n`, "interface"],
  ),
];

const slider = ({ gap }: Settings): Passage[] => [
  stokes(
    "0",
    tex`With $\mu = 1$, for $-1 < x < 1$ and $0 < y < g\, s$. Here $s = (3 - x)/2$, and the gap $g$ is ${gap}.`,
  ),
  boundary(
    "The moving wall drags fluid into the wedge, and the pressure that builds up carries the pad.",
    ["v &= (1,\\, 0)", "bottom"],
    ["v &= 0", "top"],
    [DO_NOTHING, "left, right"],
  ),
  {
    title: "Lubrication theory",
    formulas: [
      tex`(s^3 p')' = 6 s' / g^2, \qquad p = \frac{4 (2 - s)(s - 1)}{g^2 s^2}`,
      tex`\overline{p}_\text{bottom} = 12\, (\ln 2 - \tfrac23) / g^2`,
    ],
    text: tex`Reynolds' equation holds as $g \to 0$. The line cut shows its solution as a dashed curve.`,
  },
];

const stream = ({ x0, y0, radius }: Settings): Passage[] => [
  stokes("0", tex`In the square $(-1, 1)^2$ without the circle, with $\mu = 1$.`),
  boundary(
    "The pressure gets the mean of the exact one.",
    ["v &= v^*", "all four sides"],
    ["v &= 0", "on the circle"],
  ),
  {
    title: "Exact solution",
    formulas: [
      tex`v^* = (\partial_y \Psi,\, -\partial_x \Psi), \qquad p^* = -2 (x - x_0) / d^2`,
      tex`\Psi = (y - y_0) \Big(\ln \frac{d}{r} - \frac12 + \frac{r^2}{2 d^2}\Big)`,
    ],
    text: tex`$d$ is the distance from the centre (${x0}, ${y0}), and $r$ = ${radius}. The drag is $4\pi$.`,
  },
];

const ownProblem = ({ viscosity, density, steady }: Settings): Passage[] => [
  {
    title: "Your own problem",
    formulas: [
      system(
        [
          tex`\rho\, (${steady ? "" : tex`\partial_t v +`} v \cdot \nabla v) - \mu\, \Delta v + \nabla p &= f`,
        ],
        [INCOMPRESSIBLE],
      ),
    ],
    text: tex`With $\mu$ = ${viscosity} and $\rho$ = ${density}, in the mesh's own units.`,
  },
  boundary(
    tex`$F$ and $G$ are your formulas, and $s$ runs from 0 to 1 along the part. Where a wall meets a velocity, the wall holds.`,
    ["v &= 0", "wall"],
    [tex`v \cdot n &= 0,\; \tau \cdot \sigma n = 0`, "slip"],
    [tex`v &= (F,\, G)`, "velocity"],
    [tex`v &= -4 s (1 - s) F n`, "parabola"],
    [tex`\mu\, \partial_n v - p\, n &= -F n`, "pressure"],
  ),
];

const PROBLEMS: Partial<Record<SceneName, (settings: Settings) => Passage[]>> = {
  circle: square(true),
  layers: square(false),
  strip: square(false),
  stream,
  gap: slider,
  mesh: importedMesh,
  channel: ({ reynolds, steady }) => [
    reynolds === 0
      ? stokes("0", tex`With $\mu = 1$.`)
      : navierStokes(
          tex`With $\mu = 1$ and $\rho = \mathrm{Re}/D$, for Re = ${reynolds} and the obstacle's diameter $D$.`,
          steady,
        ),
    channelBoundary(1),
  ],
  dfg: () => [
    navierStokes(
      tex`With $\rho = 1$ and $\mu = 0.001$, in a channel of 2.2 × 0.41. The cylinder has the diameter 0.1.`,
    ),
    channelBoundary(0.2),
  ],
  street: () => [
    navierStokes(
      tex`With $\rho = 1$ and $\mu = 0.001$, in a channel of 2.2 × 0.41. The cylinder has the diameter 0.1.`,
      false,
    ),
    channelBoundary(1),
  ],
  cylinder: () => [
    stokes("0", tex`With $\mu = 1$, round a cylinder of radius 1 between walls at $y = \pm 2$.`),
    channelBoundary(1),
  ],
  cavity: ({ reynolds, steady }) => [
    reynolds === 0
      ? stokes("0", tex`In the unit square, with $\mu = 1$.`)
      : navierStokes(
          tex`In the unit square, with $\rho / \mu$ = Re = ${reynolds} and $${reynolds < 1 ? "\\mu" : "\\rho"} = 1$.`,
          steady,
        ),
    boundary(
      "The walls hold in the two upper corners, and the pressure has the mean zero.",
      [tex`v &= (1,\, 0)`, "top"],
      ["v &= 0", "left, right, bottom"],
    ),
  ],
  ball,
};

/** A scene without an entry is described by its summary. */
export function problemPassages(settings: Settings): Passage[] {
  const { title, summary } = SCENES[settings.scene];
  if (settings.problem === "own") return ownProblem(settings);
  return PROBLEMS[settings.scene]?.(settings) ?? [{ title, formulas: [], text: summary }];
}
