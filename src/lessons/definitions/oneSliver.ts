import { near, ratio, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const BEFORE = "view=compare&scene=circle&panes=S,S2&x0=0.004";
const AT = `${BEFORE}&x0=0.004968`;
const AFTER = `${BEFORE}&x0=0.005`;
/** The patch corner (−0.375, 0.125) and the short edge that joins it to the circle. */
const CLOSE = "field=pressureError&lock=-1.2,1.2&surface=off&camera=x:-0.375,y:0.125001,zoom:300000";
const HEAVY = `${AT}&gamma=1`;

export const oneSliver = defineLesson({
  title: "One sliver is enough to break S₂",
  summary: "What a shift of less than a thousandth does to S₂, and why it is easy to miss.",
  minutes: 5,
  cover:
    "x0=0.004968&stab=S2&gamma=0.04&field=pressureError&lock=-1.2,1.2&overlays=cells&camera=x:-0.375,y:0.125001,zoom:200000",
  steps: [
    {
      title: "Two methods that look alike",
      text: tex`Thin layers were an extreme test. Round a circle only a few cells are thin, and the worst aspect
        ratio here is {aspect}. The error of the pressure's gradient is {beforeS} with $S$ and {beforeS2} with
        $S_2$.`,
      state: BEFORE,
      question: tex`We move the circle by less than $0.001$, so that it grazes a patch corner. The error is an integral
        over the whole square. How much can one sliver and its mirror image add: 1%, 10%, or more?`,
      answer: tex`Far more. With an aspect ratio of {sliverAspect}, $S_2$ has the error {atS2}, while $S$ stays at {atS}.
        Read it under the panes: the surfaces hardly differ, as the fault is far smaller than a pixel.`,
      answerState: AT,
    },
    {
      title: "Under the microscope",
      text: tex`This is that corner, magnified 300,000 times and coloured by the pressure's error. With $S_2$ it takes a
        false step across the sliver, which is a millionth wide. The step hardly shows in the $L^2$ error, {valuesS2} against {valuesS}, but it
        is a cliff in the gradient.`,
      state: `${AT}&${CLOSE}`,
      question: tex`Does a hundred times more $\gamma$ repair $S_2$?`,
      answer: tex`No: the gradient's error is then {heavyS2}, against {heavyS} for $S$. The weight across the sliver
        has the factor $h_n^3$, and no fixed $\gamma$ makes up for a length that can be as small as it likes.`,
      answerState: `${HEAVY}&${CLOSE}`,
    },
    {
      title: "Easy to miss",
      text: tex`The paper moves the circle in steps of $0.001$, and sees no trouble. At its two nearest steps, $S_2$
        has the errors {beforeS2} and {afterS2}; the {atS2} lies between them. This sweep also closes in on each
        sliver, and finds the spikes.

        $S$ has none, and $S_\text{cip}$, with {atCip} at our sliver, looks just like it: round a circle the slivers
        are too few to tell those two apart.`,
      state: "view=studies&study=sweep,finest:1/8",
    },
  ],
  figures: {
    aspect: read("aspect", BEFORE),
    sliverAspect: read("aspect", AT),
    beforeS: read("pressureH1", BEFORE, "S"),
    beforeS2: read("pressureH1", BEFORE, "S2"),
    atS: read("pressureH1", AT, "S"),
    atS2: read("pressureH1", AT, "S2"),
    atCip: read("pressureH1", AT, "Scip"),
    afterS2: read("pressureH1", AFTER, "S2"),
    valuesS: read("pressureL2", AT, "S"),
    valuesS2: read("pressureL2", AT, "S2"),
    heavyS: read("pressureH1", HEAVY, "S"),
    heavyS2: read("pressureH1", HEAVY, "S2"),
    spike: ratio(read("pressureH1", AT, "S2"), read("pressureH1", BEFORE, "S2")),
  },
  claims: (n) => ({
    "S and S₂ are alike before": near(n.beforeS2, n.beforeS, 0.05),
    "the shift makes a sliver": n.aspect < 100 && n.sliverAspect > 1e4,
    "it breaks S₂": n.spike > 5,
    "S and S_cip do not notice": near(n.atS, n.beforeS, 0.01) && near(n.atCip, n.atS, 0.01),
    "the L² error hardly shows it": near(n.valuesS2, n.valuesS, 0.01),
    "more γ does not repair it": n.heavyS2 > 5 * n.heavyS,
    "the paper's steps pass over the spike": n.afterS2 < n.atS2 / 4,
  }),
});
