/**
 * A St Venant-Kirchhoff solid that is compressed enough has a negative shear stiffness G, and the paper's
 * ball gets there. Its equations are then ill-posed: a shear wave with wave number k grows at the rate
 * k √(−G/ρ), the faster the finer the mesh. Where G < 0, and only there, we add the stress 2η dev D(v) with
 * η = −Gτ. This bounds the rate by 1/τ, and τ is the time that a shear wave needs to cross the radius.
 */
import { type Coefficient, dx, dy, type Integral, scalarOf, type Vector } from "../../fem/form.ts";
import { phi, v } from "../flowForms.ts";
import { deformationGradient, shearStiffness } from "./material.ts";
import type { BallProblem } from "./problem.ts";
import type { Carried } from "./transfer.ts";

/** 2 dev D(u) has the entries ± `stretch` on its diagonal and `shear` beside it. */
const stretch = (u: Vector) => dx(u.x).minus(dy(u.y));
const shear = (u: Vector) => dy(u.x).plus(dx(u.y));

export function crushViscosity({ solid, ball }: BallProblem, { predicted }: Carried): Integral {
  const tau = ball.radius * Math.sqrt(solid.density / solid.shear);
  const [u, F] = [new Float64Array(6), new Float64Array(4)];
  const eta: Coefficient = {
    role: "given",
    components: 1,
    hasGradient: false,
    sample(points, out, from) {
      for (let q = 0; q < points.pointCount; q++) {
        points.evaluate(predicted, 2, q, u);
        deformationGradient(u, 2, F);
        out[from + q] = Math.max(0, -shearStiffness(F, solid) * tau);
      }
    },
  };
  const deviatoric = stretch(v)
    .times(stretch(phi))
    .plus(shear(v).times(shear(phi)));
  return { over: "solid", form: deviatoric.times(scalarOf(eta)) };
}
