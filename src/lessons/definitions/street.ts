import { near, read } from "../figures.ts";
import { defineLesson, tex } from "../lesson.ts";

const LIVE = "view=flow&steady=off&radius=0.25";
/** A little off the middle, so that the wake is not calm by symmetry alone. The way back then tips it. */
const CALM = `${LIVE}&reynolds=30&y0=0.05&dt=0.1`;
const STREET = `${LIVE}&reynolds=250`;
const FAST = `${LIVE}&reynolds=1000&dt=0.04&end=0.8&overlays=`;
const UNSTABILISED = `${FAST}&upwind=off`;

const SETTLED = `${CALM}&end=3`;
const SHEDDING = `${STREET}&end=5.6`;

export const street = defineLesson({
  title: "A vortex street",
  summary: "A wake that will not stand still, and an obstacle that you can stir with.",
  minutes: 7,
  cover: `${STREET}&H=1/6&end=2.4&field=velocity&overlays=streamlines&camera=x:-0.25,zoom:1.7`,
  steps: [
    {
      title: "A calm wake",
      text: tex`This flow runs in time, from rest. Colour shows how the fluid turns, and the threads are dye that enters
        on the left. At Reynolds number 30 the viscosity damps every disturbance, and the wake comes to rest.`,
      formula: tex`\rho\, (\partial_t v + v \cdot \nabla v) - \mu\, \Delta v + \nabla p = 0, \qquad \mathrm{Re} = \rho U D / \mu`,
      state: CALM,
      question:
        "We raise Re to 250 and nudge the obstacle. After that, nothing on the boundary moves. Will the flow come to rest again?",
      answer: tex`No. A steady solution still exists, but it is unstable. Give it a moment: the two shear layers roll up in
        turn, and the lift swings by {swing}, where before it moved by {calmSwing}.`,
      answerState: STREET,
    },
    {
      title: "The street's clock",
      text: tex`One vortex of each sign leaves in each period of the lift. The Strouhal number is that frequency $f$ in
        units of the flow's own time, and here it is {strouhal}. An open stream has about 0.2, but between these walls
        the fluid passes the obstacle far faster than the mean speed $U$.`,
      formula: tex`\mathrm{St} = f D / U`,
      state: STREET,
      question: "How often does the drag peak, for each peak of the lift?",
      answer: tex`Twice. Each vortex pulls the obstacle backwards, whichever side it leaves from, but the two sides pull
        sideways in opposite directions. Count in the plots: the drag has {dragPeaks} peaks in a period.`,
    },
    {
      title: "When convection wins",
      text: tex`At Re 1000 the layer on the obstacle is far thinner than a cell. Here are the first moments with plain
        Galerkin elements. They answer with wiggles, even upstream, where nothing should have happened yet.`,
      state: UNSTABILISED,
      question: "What would remove the wiggles, and spare the vortices?",
      answer: tex`A diffusion along the streamlines only, built from the residual, so that the exact solution does not
        feel it. That is SUPG. Next to the inlet, the largest sideways speed falls from {wiggle} to {stabilisedWiggle}.
        The layer is still not resolved, so the forces stay rough.`,
      answerState: FAST,
    },
    {
      title: "Stir it",
      text: tex`Drag the obstacle. At each step the fixed grid is cut anew, the wall gets the obstacle's velocity, and the
        old velocity is projected onto the new mesh. Switch to the aspect ratio to see the slivers come and go.

        This is what the method is for: a boundary that moves, and no mesh that has to move with it.`,
      state: `${STREET}&overlays=cells,streaklines`,
    },
  ],
  figures: {
    calmSwing: { ...read("liftSwing", SETTLED), digits: 1 },
    swing: { ...read("liftSwing", SHEDDING), digits: 2 },
    strouhal: { ...read("strouhal", SHEDDING), digits: 2 },
    dragPeaks: { ...read("dragPeaks", SHEDDING), digits: 1 },
    wiggle: { ...read("inletSwerve", UNSTABILISED), digits: 2 },
    stabilisedWiggle: { ...read("inletSwerve", FAST), digits: 2 },
  },
  claims: (n) => ({
    "the calm wake comes to rest, and the fast one swings": n.swing > 50 * n.calmSwing,
    "the Strouhal number is well above an open stream's": n.strouhal > 0.28 && n.strouhal < 0.4,
    "the drag peaks twice in a period": near(n.dragPeaks, 2, 0.15),
    "SUPG removes most of the wiggles": n.stabilisedWiggle < n.wiggle / 2,
  }),
});
