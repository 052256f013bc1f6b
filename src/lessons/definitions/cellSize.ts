import { near, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const RULES = "panes=BP:longest,BP:shortest,BP:directional";
const LAYERS = "view=compare&scene=layers&exaggerate=on";
const GAP = "view=compare&scene=gap&lineCut=-1,0,1,0&surface=off&overlays=";
const MODES = "scene=layers&stab=BP&gamma=0.08&exaggerate=on&leftField=worstMode&field=worstModeL2";

const withRule = (quantity: Parameters<typeof read>[0], state: string, rule: string) =>
  read(quantity, `${state}&cellSize=${rule}`, "BP");

export const cellSize = defineLesson({
  title: "Which h on a stretched cell?",
  summary: "The longest edge, the shortest, or one for each direction. Each fails somewhere.",
  minutes: 8,
  cover:
    "scene=layers&stab=BP&gamma=0.08&cellSize=shortest&H=1/4&exaggerate=on&surface=on&overlays=cells&camera=orbitZoom:2",
  steps: [
    {
      title: "One formula, three readings",
      text: tex`Brezzi-Pitkäranta weighs the pressure's gradient with $h^2$. On a stretched cell,
        $h$ may be its length, its height, or each in its own direction. On squares the three agree: the
        pressure error is {regular} for all.`,
      formula: tex`\begin{aligned} S_\text{BP} &= \gamma \textstyle\sum_K (M_K \nabla p, \nabla\psi)_K \\
        M_K &= h_\text{max}^2,\; h_\text{min}^2 \text{ or } \operatorname{diag}(h_x^2, h_y^2) \end{aligned}`,
      state: `${LAYERS}&thin=0.5&${RULES}`,
      question: tex`We squeeze every other row to $H/1000$. The directional rule sounds right. Is it?`,
      answer: tex`No. With the cell's height in the weight, a step across a thin row costs almost nothing. The error of
        the gradient is {directionalH1} for the directional rule and {shortestH1} for the shortest, against {longestH1}
        for the longest edge.`,
      answerState: `${LAYERS}&${RULES}`,
    },
    {
      title: "Two constants, two stories",
      text: tex`With the longest edge, the stability constant is {longestTriple} in the paper's norm, which includes
        $H\|\nabla p\|$, and {longestL2} in the classical one. The panes show the pressure that each norm finds least
        controlled.`,
      state: MODES,
      question: tex`What becomes of the two constants with the shortest $h$?`,
      answer: tex`The first collapses to {shortestTriple}, and the second stays at {shortestL2}. A step inside a thin row
        has next to no $L^2$ norm, so the classical theory cannot see it.`,
      answerState: `${MODES}&cellSize=shortest`,
    },
    {
      title: "So take the longest?",
      text: tex`Here is a slider bearing, in which all cells lie along a narrow gap. Taylor-Hood gives the mean pressure
        {meanTH}, on the dashed curve of lubrication theory.`,
      state: `${GAP}&panes=TH,Scip`,
      question: "Which rule comes closest?",
      answer: tex`Now only the shortest, with {meanShortest}. The longest gives {meanLongest} and the directional rule
        {meanDirectional}: both weigh the gradient along the gap with the cell's length, and fluid leaks that way.`,
      answerState: `${GAP}&${RULES}`,
    },
    {
      title: "No rule wins",
      text: tex`Take the longest edge where thin cells lie among thick ones, and the shortest where the domain itself is
        thin. PSPG has the same choice to make, and Dohrmann-Bochev behaves like the directional rule: its error of the
        gradient on thin layers is {dohrmannH1}. Open your own mesh, and this table gains a column for it.`,
      state: "view=studies&study=methods",
    },
  ],
  figures: {
    regular: withRule("pressureL2", `${LAYERS}&thin=0.5`, "longest"),
    regularShortest: withRule("pressureL2", `${LAYERS}&thin=0.5`, "shortest"),
    regularDirectional: withRule("pressureL2", `${LAYERS}&thin=0.5`, "directional"),
    longestH1: withRule("pressureH1", LAYERS, "longest"),
    shortestH1: withRule("pressureH1", LAYERS, "shortest"),
    directionalH1: withRule("pressureH1", LAYERS, "directional"),
    dohrmannH1: read("pressureH1", LAYERS, "DB"),
    longestTriple: read("infSup", MODES),
    longestL2: read("infSupL2", MODES),
    shortestTriple: read("infSup", `${MODES}&cellSize=shortest`),
    shortestL2: read("infSupL2", `${MODES}&cellSize=shortest`),
    meanTH: read("bottomPressure", GAP, "TH"),
    meanLongest: withRule("bottomPressure", GAP, "longest"),
    meanShortest: withRule("bottomPressure", GAP, "shortest"),
    meanDirectional: withRule("bottomPressure", GAP, "directional"),
  },
  claims: (n) => ({
    "the rules agree on squares": [n.regularShortest, n.regularDirectional].every((error) =>
      near(error, n.regular, 1e-9),
    ),
    "only the longest edge is smooth on layers": Math.min(n.shortestH1, n.directionalH1) > 50 * n.longestH1,
    "the paper's constant collapses": n.shortestTriple < 1e-4 * n.longestTriple,
    "the classical one stays": near(n.shortestL2, n.longestL2, 0.1),
    "only the shortest is right in the gap":
      near(n.meanShortest, n.meanTH, 0.002) && Math.max(n.meanLongest, n.meanDirectional) < n.meanTH / 3,
    "Dohrmann-Bochev is like the directional rule": near(n.dohrmannH1, n.directionalH1, 0.1),
  }),
});
