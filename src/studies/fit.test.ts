import { expect, test } from "vitest";
import { logLogOrder, paperOrder } from "./fit.ts";

const SIZES = [1 / 4, 1 / 8, 1 / 16, 1 / 32];

test.each([logLogOrder, paperOrder])(
  "%o finds the order of a power law, and waits for missing errors",
  (fit) => {
    for (const order of [-0.4, 1, 2.5])
      expect(
        fit(
          SIZES,
          SIZES.map((H) => 3 * H ** order),
        ),
      ).toBeCloseTo(order, 5);
    expect(fit(SIZES, [4, 2, 1, NaN])).toBeNaN();
  },
);

test.each([
  [[14.04, 4.6, 1.46, 0.47], 1.62],
  [[14.04, 5.86, 2.43, 1.07], 1.26],
  [[41.23, 22.06, 16.56, 10.82], 0.69],
  [[535.9, 595.9, 912.3, 1197.9], -0.43],
])("the paper's errors %j give its order %d", (errors, order) => {
  expect(paperOrder(SIZES, errors)).toBeCloseTo(order, 2);
});
