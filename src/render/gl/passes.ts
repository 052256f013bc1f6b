import { DoubleSide, GLSL3, RawShaderMaterial } from "three";
import type { Field } from "../../fields/field.ts";
import { cellShader, isolineShader, type Layout, SEGMENT_SHADER, type Shader } from "./shaders.ts";

export interface Pass {
  /** Passes with one key share a program. */
  key: string;
  shader(): Shader;
  /** Blended over what is there, without hiding anything. */
  overlay: boolean;
}

const keyOf = (layout?: Layout) => `${layout?.degree}/${layout?.components}`;

export const cellPass = (field: Layout, surface: boolean): Pass => ({
  key: `cells ${keyOf(field)} ${surface}`,
  shader: () => cellShader(field, surface),
  overlay: false,
});

export const isolinePass = (field: Layout, surface: boolean, source?: Layout): Pass => ({
  key: `isolines ${keyOf(field)} ${keyOf(source)} ${surface}`,
  shader: () => isolineShader(field, surface, source),
  overlay: true,
});

export const SEGMENT_PASS: Pass = { key: "segments", shader: () => SEGMENT_SHADER, overlay: true };

/** A guess, before there is a result: most cases have degree 1, and most magnitudes are those of vectors. */
export function likelyPasses({ lives, scale }: Field, surface: boolean): Pass[] {
  const layout = { degree: lives === "mesh" ? 0 : 1, components: scale === "magnitude" ? 2 : 1 };
  return [cellPass(layout, surface), ...(surface ? [] : [SEGMENT_PASS])];
}

export const materialFor = ({ shader, overlay }: Pass): RawShaderMaterial =>
  new RawShaderMaterial({
    ...shader(),
    glslVersion: GLSL3,
    side: DoubleSide,
    forceSinglePass: true,
    premultipliedAlpha: true,
    transparent: overlay,
    depthWrite: !overlay,
    polygonOffset: overlay,
    polygonOffsetUnits: -16,
  });
