import { near, ratio, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const GOOD = "gamma=0.01&leftField=pressure&field=velocity";
const WEAK = `${GOOD}&gamma=1e-6`;
const WEAKER = `${GOOD}&gamma=1e-8`;
const MIDWAY = `${GOOD}&gamma=1e-4`;
const BESIDE_EXACT = "view=compare&scene=circle&panes=exact,S&surface=off&lock=-200,200";
const CORNER = "camera=x:-0.8,y:0.8,zoom:5";

export const equalOrder = defineLesson({
  title: "Why equal-order elements need stabilising",
  summary: "The simplest elements need one extra term. Turn it down, and see why.",
  minutes: 6,
  cover: "gamma=1e-6&overlays=cells&lock=-1000,1000&camera=x:-0.5,y:0.62,zoom:2.2",
  steps: [
    {
      title: "A slow flow round a hole",
      text: tex`The Stokes equations balance viscosity, pressure and a force $f$, and keep the fluid
        incompressible. We chose $f$ so that the exact solution is known, so every error can be measured. Your
        device has just solved for {unknowns} unknowns. All controls stay live during the lesson.`,
      formula: tex`\begin{aligned} -\nu\,\Delta v + \nabla p &= f \\ \operatorname{div} v &= 0 \end{aligned}`,
      state: GOOD,
    },
    {
      title: "One extra term",
      text: tex`Velocity and pressure use the same linear elements here. That is simple, but it needs a
        stabilisation $S$ in the continuity equation, with a weight $\gamma$. At $\gamma = 0.01$ the $L^2$ errors
        are {pressure} for the pressure and {velocity} for the velocity.`,
      formula: tex`\begin{aligned} \nu(\nabla v_h, \nabla\phi) - (p_h, \operatorname{div}\phi) &= (f, \phi) \\
        (\operatorname{div} v_h, \psi) + S(p_h, \psi) &= 0 \end{aligned}`,
      state: `${BESIDE_EXACT}&gamma=0.01`,
      question: tex`We turn $\gamma$ down to $10^{-6}$. What suffers: the velocity, the pressure, or both?`,
      answer: tex`The pressure alone. Its error grows {growth}-fold, to {weakPressure}, and it zigzags from node to
        node. The velocity's error is {weakVelocity}, much as before.`,
      answerState: `${BESIDE_EXACT}&gamma=1e-6`,
    },
    {
      title: "A pressure that the velocity cannot see",
      text: tex`In this corner the zigzag is worst, and yet the velocity is smooth. Its pushes on each node
        cancel, so the momentum equation hardly feels it: these elements fail the inf-sup condition. Only $S$, which
        penalises kinks in the pressure, holds such a mode $q_h$ down.`,
      formula: tex`(q_h, \operatorname{div}\phi) \approx 0 \quad \text{for all } \phi`,
      state: `${WEAK}&${CORNER}`,
      question: tex`We divide $\gamma$ by another 100. Does the error level off, or grow? By how much?`,
      answer: tex`It grows {furtherGrowth}-fold, like $1/\gamma$: the same picture, with a new colour bar. Type 0 into
        the box of $\gamma$, and the pressure is not determined at all.`,
      answerState: `${WEAKER}&${CORNER}`,
    },
    {
      title: "How firmly is the pressure held?",
      text: tex`The first pane shows the pressure that the equations control least: a zigzag in one corner. The
        stability constant says how well they do: {weakConstant} at $\gamma = 10^{-6}$, {midwayConstant} at $10^{-4}$, and {constant} at
        $0.01$. While $\gamma$ is small, all control comes from $S$.

        Your turn: drag $\gamma$ up until the pressure in the second pane is smooth.`,
      state: `${MIDWAY}&leftField=worstMode&field=pressure`,
    },
  ],
  figures: {
    unknowns: read("unknowns", GOOD),
    pressure: read("pressureL2", GOOD),
    velocity: read("velocityL2", GOOD),
    weakPressure: read("pressureL2", WEAK),
    weakVelocity: read("velocityL2", WEAK),
    growth: ratio(read("pressureL2", WEAK), read("pressureL2", GOOD)),
    furtherGrowth: ratio(read("pressureL2", WEAKER), read("pressureL2", WEAK)),
    weakConstant: read("infSup", WEAK),
    midwayConstant: read("infSup", MIDWAY),
    constant: read("infSup", GOOD),
  },
  claims: (n) => ({
    "the pressure falls apart": n.growth > 100,
    "the velocity does not notice": near(n.weakVelocity, n.velocity, 0.05),
    "the error grows like 1/γ": near(n.furtherGrowth, 100, 0.05),
    "the constant is proportional to a small γ": near(n.midwayConstant, 100 * n.weakConstant, 0.05),
    "γ = 0.01 holds the pressure much better": n.constant > 10 * n.midwayConstant,
  }),
});
