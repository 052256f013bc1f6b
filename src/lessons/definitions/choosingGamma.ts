import { near, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const LAYERS = "view=compare&scene=layers&panes=exact,S";
const layers = (gamma: number) => `${LAYERS}&gamma=${gamma}`;
const circle = (gamma: number) =>
  `gamma=${gamma}&leftField=pressure&field=pressureError&overlays=cells,terms`;
const THINNER = `${layers(0.01)}&thin=1e-5`;

export const choosingGamma = defineLesson({
  title: "Choosing γ",
  summary: "How much stabilisation is right, and how exactly must you know it?",
  minutes: 6,
  cover: "field=pressureError&gamma=1&overlays=contours",
  steps: [
    {
      title: "Too little",
      text: tex`Back on thin layers, here is the exact pressure beside that of $S$ with $\gamma = 10^{-4}$. It
        oscillates, and its error is {weak}. With $\gamma = 0.01$ the error would be {good}.`,
      state: layers(1e-4),
      question: tex`If more $\gamma$ is smoother, is $\gamma = 1$ better still?`,
      answer: tex`It is smooth, and wrong: the peaks are flattened, and the error is {strong}. Now the velocity suffers
        too. Its $L^2$ error grows from {goodVelocity} to {strongVelocity}.`,
      answerState: layers(1),
    },
    {
      title: "The price of averages",
      text: tex`A smooth pressure has no jumps in its gradient, so jump terms vanish for it. Averages do not: they
        act as a false source of mass, in proportion to $\gamma$. The coloured edges show where each term acts round
        the circle. The pressure's error is {circleGood}.`,
      formula: tex`(\operatorname{div} v_h, \psi) = -S(p_h, \psi)`,
      state: circle(0.01),
      question: tex`Will $\gamma = 1$ do as much harm here as on the layers?`,
      answer: tex`No, the error even falls, to {circleStrong}. Averages act only on the ring of cut patches, where this
        pressure is nearly flat. That is the design: averages where cells may be thin, jumps everywhere else.`,
      answerState: circle(1),
    },
    {
      title: "Once and for all?",
      text: tex`A weight is of little use if it must be tuned again for every sliver. These rows have the aspect ratio
        {aspect}, and $\gamma = 0.01$ gives the error {good}.`,
      state: layers(0.01),
      question: tex`We make the rows a hundred times thinner, and keep $\gamma$. What happens to the error?`,
      answer: tex`It is {thinner}, at the aspect ratio {thinnerAspect}. The lengths in $S$ already do the scaling, so
        one $\gamma$ serves however thin the rows get.`,
      answerState: THINNER,
    },
    {
      title: "A wide valley",
      text: tex`Each curve is an error over $\gamma$. For $S$, the pressure's $L^2$ error is {low} at $0.002$, {good}
        at $0.01$, {best} at $0.02$ and {high} at $0.1$. Within a factor of 50 in $\gamma$ it stays within about
        twice its best, so the order of magnitude is all that you need. The paper takes $0.01$ here.

        Click a point to open its picture.`,
      state: "view=studies&study=gamma,scene:layers",
    },
  ],
  figures: {
    weak: read("pressureL2", layers(1e-4)),
    low: read("pressureL2", layers(0.002)),
    good: read("pressureL2", layers(0.01)),
    best: read("pressureL2", layers(0.02)),
    high: read("pressureL2", layers(0.1)),
    strong: read("pressureL2", layers(1)),
    goodVelocity: read("velocityL2", layers(0.01)),
    strongVelocity: read("velocityL2", layers(1)),
    circleGood: read("pressureL2", circle(0.01)),
    circleStrong: read("pressureL2", circle(1)),
    aspect: read("aspect", layers(0.01)),
    thinnerAspect: read("aspect", THINNER),
    thinner: read("pressureL2", THINNER),
  },
  claims: (n) => ({
    "too little and too much both do harm": Math.min(n.weak, n.strong) > 4 * n.good,
    "too much harms the velocity": n.strongVelocity > 4 * n.goodVelocity,
    "round the circle the error even falls": n.circleStrong < n.circleGood,
    "thinner rows need no new γ":
      near(n.thinnerAspect, 100 * n.aspect, 0.01) && near(n.thinner, n.good, 0.02),
    "the valley is wide": n.best < Math.min(n.low, n.good, n.high) && Math.max(n.low, n.high) < 2 * n.best,
  }),
});
