import { SCHEMA } from "../../settings/schema.ts";
import { near, ratio, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

/** The line cut runs along the moving wall. */
const CUT = "lineCut=-1,0,1,0";
const BEARING = `scene=gap&leftField=velocity&${CUT}`;
const PANES = `view=compare&scene=gap&${CUT}&surface=off&overlays=`;

export const leak = defineLesson({
  title: "Where S leaks",
  summary: "A stable method can be wrong by a factor of four. A slider bearing shows how.",
  minutes: 8,
  cover: "scene=gap&stab=TH&surface=on&overlays=cells&camera=orbitZoom:1.3,orbitY:0.2,azimuth:25",
  steps: [
    {
      title: "A slider bearing",
      text: tex`The bottom wall moves to the right and drags oil into a wedge, here drawn far thicker than it is. The
        pressure that builds up carries the pad. Lubrication theory, the dashed curve, gives its mean as {theory}.
        Taylor-Hood elements, which need no stabilisation, give {meanTH}.`,
      formula: tex`\overline{p} = 12\, (\ln 2 - \tfrac23) / \text{gap}^2`,
      state: `${BEARING}&stab=TH`,
      question: tex`All cells are long and thin, and $S$ is proved stable on such cells. What does it give?`,
      answer: tex`Only {meanS}. The picture is smooth and the residual tiny, and three quarters of the load are missing.`,
      answerState: BEARING,
    },
    {
      title: "A sponge in the gap",
      text: tex`The averages in $S$ put a diffusion of pressure into the balance of mass. That is Darcy's law: fluid
        seeps down the pressure gradient, as through a sponge of permeability about $2\gamma H^2$. The gap of height $h$
        itself has the permeability $h^2/12$. Here the sponge is the easier way out.`,
      formula: tex`\text{flux} = \frac{h}{2} - h \Big( \frac{h^2}{12} + 2\gamma H^2 \Big)\, p'`,
      state: `${PANES}&panes=S,TH`,
      question: tex`We halve $H$, so the sponge is four times tighter. Is that enough?`,
      answer: tex`No: the mean rises to {fineS}. $H$ must be small beside $h/\sqrt{24\gamma}$, however thin
        the cells are. If we also make $\gamma$ a hundred times smaller, $S$ gives {weakS}.`,
      answerState: `${PANES}&panes=S,TH&H=1/16`,
    },
    {
      title: "Who else leaks?",
      text: tex`Brezzi-Pitkäranta penalises the gradient on every cell. $S_\text{cip}$ penalises only its jumps, and
        local projection only how it strays from its mean on a patch.`,
      state: `${PANES}&panes=S,TH`,
      question: "Which of these three keep the load?",
      answer: tex`Those that do not feel a linear pressure: $S_\text{cip}$ gives {meanCip} and local projection {meanLPS}.
        Brezzi-Pitkäranta, with the longest edge as $h$, leaks like $S$ and gives {meanBP}.`,
      answerState: `${PANES}&panes=BP,Scip,LPS`,
    },
    {
      title: "How would you know?",
      text: tex`Usually there is no theory to compare with. So ask how much the pressure moves when $\gamma$ does: a
        right answer hardly depends on it. That sensitivity is {sensitivityS} for $S$ here, and {sensitivityLPS} for local
        projection. It is a warning, not a bound.`,
      formula: tex`\text{sensitivity} = \Big\| \frac{\partial p_h}{\partial \ln \gamma} \Big\| \Big/ \|p_h\|`,
      state: "scene=gap&leftField=share",
      question: "Does the leak refute the paper's theorem?",
      answer: tex`No. Its constants depend on the domain, and it recommends $S$ where few cells are anisotropic. On thin
        layers the roles are reversed: the pressure error of $S_\text{cip}$ is {reversed} times that of $S$. This table
        tries every method on each kind of mesh.`,
      answerState: "view=studies&study=methods",
    },
  ],
  figures: {
    theory: { digits: 3, compute: async () => (12 * (Math.LN2 - 2 / 3)) / SCHEMA.gap.fallback ** 2 },
    meanTH: read("bottomPressure", PANES, "TH"),
    meanS: read("bottomPressure", PANES, "S"),
    fineS: read("bottomPressure", `${PANES}&H=1/16`, "S"),
    weakS: read("bottomPressure", `${PANES}&H=1/16&gamma=0.0001`, "S"),
    meanCip: read("bottomPressure", PANES, "Scip"),
    meanLPS: read("bottomPressure", PANES, "LPS"),
    meanBP: read("bottomPressure", PANES, "BP"),
    sensitivityS: read("sensitivity", PANES, "S"),
    sensitivityLPS: read("sensitivity", PANES, "LPS"),
    reversed: ratio(read("pressureL2", "scene=layers", "Scip"), read("pressureL2", "scene=layers", "S")),
  },
  claims: (n) => ({
    "Taylor-Hood agrees with the theory": near(n.meanTH, n.theory, 0.002),
    "S gives a quarter": near(n.meanS, n.theory / 4, 0.1),
    "halving H is not enough": n.fineS > n.meanS && n.fineS < 0.7 * n.theory,
    "a small γ closes it": near(n.weakS, n.theory, 0.02),
    "S_cip and local projection keep the load": [n.meanCip, n.meanLPS].every((mean) =>
      near(mean, n.theory, 0.005),
    ),
    "Brezzi-Pitkäranta leaks like S": near(n.meanBP, n.meanS, 0.05),
    "the sensitivity tells them apart": n.sensitivityS > 0.5 && n.sensitivityLPS < 0.001,
    "on thin layers the roles are reversed": n.reversed > 4,
  }),
});
