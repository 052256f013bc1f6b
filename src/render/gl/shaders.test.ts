import { expect, it } from "vitest";
import { cellShader, isolineShader, SEGMENT_SHADER } from "./shaders.ts";

it("leaves one of 8 varyings for gl_FragCoord, in every shader", () => {
  const layouts = [0, 1, 2, 3].flatMap((degree) => [1, 2].map((components) => ({ degree, components })));
  const shaders = layouts.flatMap((field) => [cellShader(field, true), isolineShader(field, true, field)]);
  const counts = [...shaders, SEGMENT_SHADER].map(
    ({ vertexShader }) => vertexShader.match(/\bout \w+ \w+;/g).length,
  );
  expect(Math.max(...counts)).toBeLessThan(8);
});
