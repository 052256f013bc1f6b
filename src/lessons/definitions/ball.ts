import { near, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const FILM = "view=flow&scene=ball&leftField=velocity&field=aspect&overlays=cells,materialGrid";
/** Two patch corners leave the ball soon after the start. */
const CROSSING = `${FILM}&H=1/4&x0=0.062&dt=0.00025&end=0.02&leftField=pressure&overlays=cells`;
const UNPROJECTED = `${CROSSING}&projection=off`;

export const ball = defineLesson({
  title: "A moving interface: the elastic ball",
  summary: "What it is all for: a ball that the flow squeezes and carries through the fixed grid.",
  minutes: 6,
  cover: "scene=ball&dt=0.02&end=0.14&overlays=materialGrid&camera=zoom:1.1",
  steps: [
    {
      title: "A ball in a channel",
      text: tex`The hole is now a soft elastic ball, as dense as the fluid and at rest. Within a tenth of a time unit,
        a flow starts from the left. Fluid and solid share one velocity, and are solved together on the same fixed
        grid.`,
      state: `${FILM}&end=0.01&time=0`,
      question: "The ball will drift to the right. What will its area do: stay, shrink for good, or swing?",
      answer: tex`It swings. The pressure squeezes it from {firstArea} to {leastArea} at $t$ = {leastAreaTime}, and it
        springs back to {reboundArea}. The fluid is incompressible, but the ball is not.`,
      answerState: FILM,
    },
    {
      title: "A new cut at every step",
      text: tex`The displacement $u$ says where each point came from, and so whether that was in the ball $B_0$. By $t = 0.5$ its
        centre has moved by {shift}, across more than three patches. A mesh that moved along would be sheared more and
        more. This one is cut anew, at the price of slivers that come and go.

        Drag the time slider, and watch for them.`,
      formula: tex`x \text{ is solid} \iff x - u(x) \in B_0`,
      state: `${FILM}&leftField=aspect&field=solidStress&overlays=cells,patches&time=0.3`,
    },
    {
      title: "The old velocity on the new mesh",
      text: tex`Here are the first moments, in very short steps. Two patch corners leave the ball, and the cut changes
        its kind. The old velocity is then not divergence-free on the new mesh, so we project it before each step.`,
      formula: tex`\rho\, \frac{v^n - v^{n-1}}{\Delta t} + \dots + \nabla p^n = 0`,
      state: CROSSING,
      question: "We leave that projection out. Which of the curves under the pictures will show it?",
      answer: tex`The pressure's. It must mend the divergence within one step, so it spikes like $1/\Delta t$: by
        {spike} here, and by {longSpike} with steps four times as long. With the projection, no step stands out by
        more than {projectedSpike}.`,
      answerState: UNPROJECTED,
    },
    {
      title: "Against the paper",
      text: tex`At $t = 0.5$ we find the norms {gradientNorm}, {velocityNorm} and {pressureNorm} for $\nabla v$, $v$
        and $p$. For this $H$ the paper prints 2.333, 1.356 and 4608. We leave out a factor ½ in its fluid stress,
        which its pressures do not bear out. The cause of the remaining few per cent is not known.

        To take home: a fixed grid can follow a moving curve, at the price of slivers. Averages weighted by the patch size
        keep the pressure stable on them, at the price of a proven order of only 3/2.`,
      state: `${FILM}&leftField=pressure&field=velocity&time=0.5`,
    },
  ],
  figures: {
    firstArea: read("firstArea", FILM),
    leastArea: read("leastArea", FILM),
    leastAreaTime: { ...read("leastAreaTime", FILM), digits: 2 },
    reboundArea: read("reboundArea", FILM),
    shift: read("centreX", FILM),
    spike: read("pressureSpike", UNPROJECTED),
    longSpike: read("pressureSpike", `${UNPROJECTED}&dt=0.001`),
    projectedSpike: { ...read("pressureSpike", CROSSING), digits: 2 },
    gradientNorm: read("velocityGradientNorm", FILM),
    velocityNorm: read("velocityNorm", FILM),
    pressureNorm: read("pressureNorm", FILM),
  },
  claims: (n) => ({
    "the ball is squeezed and springs back":
      n.leastArea < 0.9 * n.firstArea && n.reboundArea > 0.95 * n.firstArea,
    "it crosses more than three patches": n.shift > 3 / 8,
    "the spike grows like 1/dt": near(n.spike, 4 * n.longSpike, 0.3),
    "the projection removes it": n.projectedSpike < n.spike / 5,
    "the paper is a few per cent away": [
      near(n.gradientNorm, 2.333, 0.08),
      near(n.velocityNorm, 1.356, 0.08),
      near(n.pressureNorm, 4608, 0.08),
    ].every(Boolean),
  }),
});
