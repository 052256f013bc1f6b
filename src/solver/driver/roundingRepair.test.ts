import { expect, it } from "vitest";
import { solved } from "../../run/testing/solved.ts";

const pressureError = (settings) => solved({ stab: "Scip", ...settings }, { errors: true }).errors.pressureL2;

it.each([
  { scene: "layers", degree: 2, H: 2 / 15, thin: 3e-4 },
  { scene: "strip", degree: 3, H: 1 / 4, thin: 1e-3 },
  { scene: "layers", degree: 1, H: 1 / 8, thin: 1e-6 },
])("gives a pressure that does not depend on the last digits of γ: %o", (settings) => {
  const [first, ...others] = [0, 1, 2].map((k) =>
    pressureError({ ...settings, gamma: 0.01 * (1 + 1e-9 * k) }),
  );
  for (const other of others) expect(Math.abs(other / first - 1)).toBeLessThan(1e-5);
});

it.each([2e-6, 2e-4, 0.02, 2])(
  "refuses a singular system whose pivots are noise and not zero, γ = %d",
  (gamma) => {
    const pocket = { H: 1 / 4, x0: -0.2867913594, radius: 0.536791359401, gamma };
    expect(() => pressureError(pocket)).toThrow(/singular|hardly determines/);
  },
);

it("repairs Newton's method too", () => {
  const narrow = { scene: "channel", H: 1 / 4, radius: 0.499999, degree: 2, stab: "Scip" };
  const [stokes, creeping, slow] = [0, 1e-3, 1].map(
    (reynolds) => solved({ ...narrow, reynolds }).forces.drag,
  );
  expect(Math.abs(creeping / stokes - 1)).toBeLessThan(1e-5);
  expect(Math.abs(slow / stokes - 1)).toBeLessThan(1e-2);
});
