import { near, order, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const rows = (thin: number, degree = 1) =>
  `scene=layers&H=1/4&thin=${thin}&degree=${degree}&leftField=worstMode&field=aspect&exaggerate=on`;
const strip = (degree: number, H: string) => `scene=strip&degree=${degree}&H=${H}`;
const stripOrder = (error: "velocityH1" | "velocityL2", degree: number) =>
  order(error, strip(degree, "1/4"), strip(degree, "1/8"));

export const theorems = defineLesson({
  title: "Stability and convergence",
  summary: "The paper's two theorems, put to the test of computation.",
  minutes: 7,
  cover: "scene=layers&H=1/4&thin=0.5&field=worstMode&surface=on&overlays=cells&camera=orbitZoom:2",
  steps: [
    {
      title: "The stability theorem",
      text: tex`The system $B$, with $S$ in it, must feel every discrete flow $U = (v, p)$, measured by
        $|||U|||^2 = \|\nabla v\|^2 + \|p\|^2 + H^2\|\nabla p\|^2$. The best constant $\beta$ is an eigenvalue, so we
        can compute it. On a regular mesh it is {regular}.`,
      formula: tex`\sup_{\Phi} \frac{B(U, \Phi)}{|||\Phi|||} \ge \beta\, |||U|||`,
      state: rows(0.5),
      question: tex`We thin the rows to $10^{-5} H$. What becomes of $\beta$ with $S$, $S_2$ and $S_\text{cip}$?`,
      answer: tex`With $S$ it stays, at {thinS}, as the theorem says. With $S_2$ it collapses to {thinS2}.
        $S_\text{cip}$ falls to {thinCip}, but holds {thinAll} with all jumps.`,
      answerState: "view=studies&study=stability",
    },
    {
      title: "Orders of convergence",
      text: tex`Now one thin strip runs along the bottom wall, as a stand-in for a band of cut patches. From
        $H = 1/4$ to $1/8$, linear elements converge with the orders {linearH1} in the velocity's gradient and
        {linearL2} in its values: the usual 1 and 2.`,
      formula: tex`\text{order} = \log_2 \frac{\text{error}(H)}{\text{error}(H/2)}`,
      state: `${strip(1, "1/4")}&leftField=aspect&field=velocity&exaggerate=on`,
      question: "Cubic elements usually give the orders 3 and 4. What do they give here?",
      answer: tex`Only {cubicH1} and {cubicL2}, no better than quadratic ones with {quadraticH1} and {quadraticL2}.
        The dashed curves show what the same meshes could do.`,
      answerState: "view=studies&study=orders,finest:1/8",
    },
    {
      title: "The convergence theorem",
      text: tex`The theorem predicts just this for degree $r$, though the paper never computes it. The averages do
        not vanish for the exact pressure, and leave a defect of size $H\,\|\nabla p\|$ on the thin cells. They cover
        an area of order $H$, which gives $H \cdot H^{1/2}$. No degree removes that: see how the error of these cubic
        elements clings to the strip.`,
      formula: tex`\begin{aligned} |||U - U_h||| &\le C H^{\min(r,\, 3/2)} \\
        \|v - v_h\| &\le C H^{\min(r + 1,\, 5/2)} \end{aligned}`,
      state: `${strip(3, "1/4")}&leftField=velocityError&field=pressureError`,
    },
    {
      title: "Test your theorems",
      text: tex`The paper states stability for the degrees 1, 2 and 3. With quadratic elements on thin layers,
        $\beta$ is {quadratic} for rows of $10^{-3} H$, and {quadraticThinner} for rows ten times thinner.`,
      state: rows(1e-3, 2),
      question: tex`$S$ looks at the pressure's gradient on edges only. Can a cubic hide from it?`,
      answer: tex`Yes: it can climb across a thin cell with no slope at either long edge. So $\beta$ is {cubic}, and
        {cubicThinner} for the thinner rows: it falls like their height squared if one lies on a wall, and like their
        height otherwise. For degree 3 the theorem does not hold. A term inside the thin cells repairs it:
        $S_\text{cell}$ keeps {repaired}.`,
      answerState: rows(1e-3, 3),
    },
  ],
  figures: {
    regular: read("infSup", rows(0.5)),
    thinS: read("infSup", rows(1e-5)),
    thinS2: read("infSup", rows(1e-5), "S2"),
    thinCip: read("infSup", rows(1e-5), "Scip"),
    thinAll: read("infSup", `${rows(1e-5)}&jumps=all`, "Scip"),
    linearH1: stripOrder("velocityH1", 1),
    linearL2: stripOrder("velocityL2", 1),
    quadraticH1: stripOrder("velocityH1", 2),
    quadraticL2: stripOrder("velocityL2", 2),
    cubicH1: stripOrder("velocityH1", 3),
    cubicL2: stripOrder("velocityL2", 3),
    quadratic: read("infSup", rows(1e-3, 2)),
    quadraticThinner: read("infSup", rows(1e-4, 2)),
    cubic: read("infSup", rows(1e-3, 3)),
    cubicThinner: read("infSup", rows(1e-4, 3)),
    repaired: read("infSup", rows(1e-4, 3), "Scell"),
  },
  claims: (n) => ({
    "S keeps its constant": near(n.thinS, n.regular, 0.05),
    "S₂ collapses": n.thinS2 < 1e-6 * n.thinS,
    "S_cip falls, but holds with all jumps": n.thinCip < n.thinAll / 10 && n.thinAll > n.thinS / 3,
    "linear elements have the orders 1 and 2": near(n.linearH1, 1, 0.1) && near(n.linearL2, 2, 0.1),
    "cubic ones have 3/2 and 5/2": near(n.cubicH1, 1.5, 0.1) && near(n.cubicL2, 2.5, 0.1),
    "that is no better than quadratic ones": n.cubicH1 <= n.quadraticH1 && n.cubicL2 < n.quadraticL2 + 0.05,
    "degree 2 is stable": near(n.quadraticThinner, n.quadratic, 0.05),
    "degree 3 is not": near(n.cubicThinner, n.cubic / 100, 0.1),
    "the cell term repairs it": near(n.repaired, 0.01, 0.05),
  }),
});
