import { near, ratio, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const THIN = "view=compare&scene=layers&thin=0.001";
const REGULAR = `${THIN}&thin=0.5`;
const FINE = `${THIN}&H=1/16`;
const ALL = "jumps=all";

export const jumps = defineLesson({
  title: "Jumps against averages",
  summary: "Three stabilisations on thin layers, and a detail that changes the conclusion.",
  minutes: 8,
  cover:
    "scene=layers&stab=Scip&gamma=0.04&surface=on&overlays=cells&camera=orbitZoom:2.3,orbitX:-0.08,orbitY:0.1",
  steps: [
    {
      title: "Three candidates",
      text: tex`The classical $S_\text{cip}$ penalises jumps $[\cdot]$ of the pressure's gradient across edges. On
        thin cells, $S$ and $S_2$ penalise its average $\{\cdot\}$ instead. On a regular mesh all three work:
        their pressure errors are {regularS}, {regularS2} and {regularCip}.`,
      formula: tex`\begin{aligned} S &: H^2 \{ h_n \nabla p \cdot \nabla\psi \} \\
        S_2 &: \{ h_n^3\, \partial_n p\, \partial_n\psi + h_n h_\tau^2\, \partial_\tau p\, \partial_\tau\psi \} \\
        S_\text{cip} &: h_\tau^3\, [\partial_n p]\, [\partial_n\psi] \end{aligned}`,
      state: `${REGULAR}&panes=S,S2,Scip`,
      question: tex`We squeeze every other row of cells to the height $H/1000$. Which of the three survive?`,
      answer: tex`Only $S$, with the error {errorS}. $S_\text{cip}$ oscillates, with {errorCip}. $S_2$ looks better,
        with {errorS2}, but the error of its gradient is {roughness} times that of $S$.`,
      answerState: `${THIN}&panes=S,S2,Scip`,
    },
    {
      title: tex`The saw-tooth of $S_2$`,
      text: tex`The thin rows are now drawn thicker than they are. $S_2$ weighs each direction by the cell's own
        size, which sounds natural. But a step $d$ across a row of height $h_n$ then costs almost nothing, while $S$
        charges more the thinner the row.`,
      formula: tex`\begin{aligned} S_2 &\sim \gamma\, h_n H\, d^2 \\ S &\sim \gamma\, (H^3/h_n)\, d^2 \end{aligned}`,
      state: `${THIN}&panes=S,S2&exaggerate=on`,
      question: tex`We halve $H$. Does the error of the pressure's gradient fall for $S_2$?`,
      answer: tex`No: it goes from {gradientS2} to {fineGradientS2}. The teeth get lower, but no less steep. For $S$
        it falls from {gradientS} to {fineGradientS}.`,
      answerState: `${FINE}&panes=S,S2&exaggerate=on`,
    },
    {
      title: "Which jumps?",
      text: tex`The paper's formulas put a jump term on every edge. Its table, we found, is reproduced by leaving out
        the edges between two patches, as we have so far. On this mesh that is one of the two long edges of every
        thin row.`,
      state: `${THIN}&panes=S,Scip`,
      question: tex`We switch on the jumps between patches. Is it a detail, or does it cure $S_\text{cip}$?`,
      answer: tex`It cures it. The error falls from {errorCip} to {errorAll}, which is {excess} times that of $S$, and
        to {fineErrorAll} when $H$ is halved. So it is the missing edges that break $S_\text{cip}$ here, not jumps
        as such.`,
      answerState: `${THIN}&panes=S,Scip&${ALL}`,
    },
    {
      title: "The paper's table, recomputed",
      text: tex`Here is the paper's Table 1 beside our own solves. For $S_\text{cip}$ at $H = 1/4$ it prints the
        pressure error 41.23. We get {coarseCip} without the jumps between patches, and {coarseAll} with them.

        Four smaller conventions bring the last digits. Switch each of them above the table.`,
      state: "view=studies&study=table1",
    },
  ],
  figures: {
    regularS: read("pressureL2", REGULAR, "S"),
    regularS2: read("pressureL2", REGULAR, "S2"),
    regularCip: read("pressureL2", REGULAR, "Scip"),
    errorS: read("pressureL2", THIN, "S"),
    errorS2: read("pressureL2", THIN, "S2"),
    errorCip: read("pressureL2", THIN, "Scip"),
    roughness: ratio(read("pressureH1", THIN, "S2"), read("pressureH1", THIN, "S")),
    gradientS: read("pressureH1", THIN, "S"),
    gradientS2: read("pressureH1", THIN, "S2"),
    fineGradientS: read("pressureH1", FINE, "S"),
    fineGradientS2: read("pressureH1", FINE, "S2"),
    fineErrorS2: read("pressureL2", FINE, "S2"),
    errorAll: read("pressureL2", `${THIN}&${ALL}`, "Scip"),
    errorSAll: read("pressureL2", `${THIN}&${ALL}`, "S"),
    fineErrorAll: read("pressureL2", `${FINE}&${ALL}`, "Scip"),
    excess: ratio(read("pressureL2", `${THIN}&${ALL}`, "Scip"), read("pressureL2", THIN, "S")),
    coarseCip: read("pressureL2", `${THIN}&H=1/4`, "Scip"),
    coarseAll: read("pressureL2", `${THIN}&H=1/4&${ALL}`, "Scip"),
  },
  claims: (n) => ({
    "all three work on the regular mesh": [n.regularS2, n.regularCip].every((e) => near(e, n.regularS, 0.3)),
    "S_cip is far off on thin layers": n.errorCip > 4 * n.errorS,
    "S₂ looks better, but is rough": n.errorS2 < n.errorCip / 2 && n.roughness > 20,
    "the teeth of S₂ get lower, but no less steep":
      n.fineErrorS2 < n.errorS2 && n.fineGradientS2 >= n.gradientS2,
    "the gradient of S converges": n.fineGradientS < 0.8 * n.gradientS,
    "all jumps cure S_cip": n.excess < 1.5 && n.fineErrorAll < n.errorAll / 2,
    "the table is reproduced without them": near(n.coarseCip, 41.23, 0.03) && !near(n.coarseAll, 41.23, 0.3),
    "they do not change S": near(n.errorSAll, n.errorS, 1e-6),
  }),
});
