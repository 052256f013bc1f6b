import { near, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const COARSE = "H=1/4&overlays=cells,patches,outline";
const FAR = `${COARSE}&x0=0.05`;
const NEAR = `${COARSE}&x0=0.099`;
const NEARER = `${COARSE}&x0=0.0999`;
const NEAREST = `${COARSE}&x0=0.099999`;

export const cutMesh = defineLesson({
  title: "How a fixed grid follows a curve",
  summary: "Patches are cut along the circle, and slivers appear where it grazes a corner.",
  minutes: 7,
  cover: "H=1/4&x0=0.09&field=aspect&overlays=cells,patches,outline&camera=x:0.1,y:0.1,zoom:1.15",
  steps: [
    {
      title: "Only the middle nodes move",
      text: tex`The square is tiled with patches of side $H$, each with 3 × 3 nodes. Their corners never move. In
        the {cutPatches} patches that the circle cuts, middle nodes slide onto it, and four squares become eight
        triangles. So the mesh fits any position of the circle, with the same nodes and no mesh generator.

        Drag the circle, and watch the patches change.`,
      state: `${FAR}&leftField=aspect&field=cutType`,
    },
    {
      title: "Four ways to cut a patch",
      text: tex`A curve can cross two opposite edges, two adjacent edges, a corner and an edge, or two opposite
        corners. Each kind has its rule for the centre node and the diagonals.

        Drag the two cut points through all four kinds. Try to make a triangle thin. Then try to make an angle
        larger than 144°.`,
      state: `${FAR}&patchLab=0.3,2.6`,
    },
    {
      title: "Where slivers come from",
      text: tex`A cell's aspect ratio is its longest edge over its shortest. The worst one here is {aspect}. The
        circle's rightmost point is at $x = 0.45$, and there is a patch corner at $x = 0.5$.`,
      state: `${FAR}&leftField=aspect&field=cutType`,
      question: tex`We move the circle until the gap $\delta$ to that corner is $10^{-4}$. How large does the aspect
        ratio get?`,
      answer: tex`It is {nearerAspect}, and {nearAspect} for $\delta = 10^{-3}$. The short edge is the gap itself, so
        the ratio is about $H/2\delta$. It has no useful bound, and a moving curve meets such corners all the time.`,
      answerState: `${NEARER}&leftField=aspect&field=cutType`,
    },
    {
      title: "Needles and caps",
      text: tex`A triangle can degenerate in two ways: as a needle, with one angle near 0°, or as a cap, with one
        angle near 180°. Interpolation forgives needles. It only needs the largest angle to stay away from 180°.`,
      formula: tex`\|\nabla(u - I_h u)\| \le C(\alpha_{\max})\, H\, \|\nabla^2 u\|`,
      state: `${NEAR}&leftField=aspect&field=pressure`,
      question: tex`We make the sliver a thousand times thinner still. What do the largest angle and the error do?`,
      answer: tex`Nothing. The aspect ratio is {nearestAspect}, the largest angle {angle}°, and the pressure's error
        goes from {nearError} to {nearestError}. The cutting rules keep every angle below 144°. Whether the pressure
        stays smooth depends on the stabilisation, as we see next.`,
      answerState: `${NEAREST}&leftField=angle&field=pressure`,
    },
  ],
  figures: {
    cutPatches: read("cutPatches", FAR),
    aspect: read("aspect", FAR),
    nearAspect: read("aspect", NEAR),
    nearerAspect: read("aspect", NEARER),
    nearestAspect: read("aspect", NEAREST),
    nearAngle: read("angle", NEAR),
    angle: read("angle", NEAREST),
    nearError: read("pressureL2", NEAR),
    nearestError: read("pressureL2", NEAREST),
  },
  claims: (n) => ({
    "some of the 64 patches are cut": Number.isInteger(n.cutPatches) && n.cutPatches > 0 && n.cutPatches < 32,
    "there is no sliver at first": n.aspect < 20,
    "the aspect ratio is H/2δ":
      near(n.nearAspect, 0.125 / 1e-3, 0.02) && near(n.nearerAspect, 0.125 / 1e-4, 0.02),
    "the last sliver is a thousand times thinner": near(n.nearestAspect, 1000 * n.nearAspect, 0.02),
    "the largest angle stays as it was": near(n.angle, n.nearAngle, 0.01) && n.angle < 144,
    "the error does not change": near(n.nearestError, n.nearError, 0.01),
  }),
});
