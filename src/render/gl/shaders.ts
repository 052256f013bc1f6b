import { DARK_INK, LIGHT_INK, type Colour } from "../theme.ts";
import { TEXTURE_WIDTH } from "./buffers.ts";
import { FLUID_BIT, STROKE_SLOTS } from "./cellStyles.ts";

export interface Shader {
  vertexShader: string;
  fragmentShader: string;
}

/** What the shaders must know of a function's `Samples`. */
export interface Layout {
  degree: number;
  components: number;
}

const PRECISION = "precision highp float; precision highp int; precision highp sampler2D;";
const vec3 = (colour: Colour) => `vec3(${colour.join(",")}) / 255.0`;

const fetched = (name: string, { degree }: Layout, node: number) =>
  `texel(${name}, cell * ${(degree + 1) ** 2} + ${node})`;

/** Up to degree 1 the vertex shader fetches the field's samples and hands them on, which spares a fetch per pixel. */
const handedOn = ({ degree }: Layout) => degree <= 1;
const handedSample = ({ components }: Layout, node: number) =>
  `vec2(firsts[${node}], ${components === 2 ? `seconds[${node}]` : "0.0"})`;
const cornerSamples = (field: Layout, component: "x" | "y") =>
  `vec4(${[0, 1, 2, 3].map((node) => `${fetched("field", field, node * field.degree)}.${component}`)})`;

/**
 * Declares `vec4 <name>At(points)`: the tensor Lagrange interpolant of the cell's samples, both components at the
 * point `points.xy` and then both at `points.zw`.
 */
function interpolant(name: string, { degree }: Layout, sample: (node: number) => string): string {
  const nodes = Array.from({ length: degree + 1 }, (_, k) => k);
  const basis = (node: number) =>
    nodes.reduce(
      (product, m) => (m === node ? product : `${product} * (t - ${m}.0) * (1.0 / ${node - m}.0)`),
      "vec4(1.0)",
    );
  const term = (i: number, j: number) =>
    `basis${i}.xxzz * basis${j}.yyww * ${sample(j * nodes.length + i)}.xyxy`;
  return `
  uniform sampler2D ${name};
  vec4 ${name}At(vec4 points) {
    vec4 t = ${degree}.0 * points;
    ${nodes.map((node) => `vec4 basis${node} = ${basis(node)};`).join("\n")}
    return ${nodes.flatMap((j) => nodes.map((i) => term(i, j))).join(" + ")};
  }`;
}

/** Firefox allows only 8 varyings where it resists fingerprinting, and gl_FragCoord may count as one. */
const common = (field: Layout, way: "in" | "out") => `${PRECISION}
  ${way} vec4 sides;
  ${way} vec2 plane;
  flat ${way} vec2 facts;
  flat ${way} vec4 widths; // of the sides' strokes; negative for ink
  flat ${way} ivec4 paints; // their red, green, blue and opacity, in 8, 8, 8 and 7 bits
  ${handedOn(field) ? `flat ${way} vec4 firsts;` : ""}
  ${handedOn(field) && field.components === 2 ? `flat ${way} vec4 seconds;` : ""}
  #define cell int(facts.x)
  #define presence facts.y
  uniform vec3 scale; // low end, gain, and 1 if logarithmic

  vec2 texel(sampler2D samples, int at) {
    return texelFetch(samples, ivec2(at & ${TEXTURE_WIDTH - 1}, at >> ${Math.log2(TEXTURE_WIDTH)}), 0).xy;
  }
  ${interpolant("field", field, (node) => (handedOn(field) ? handedSample(field, node) : fetched("field", field, node)))}

  // (s, t) of the square from the distances to the sides: first kept inside the cell, for values, because a
  // pixel's centre may be far outside a sliver; then as it is, for derivatives.
  vec4 pointsOf(vec4 sides) {
    float row = sides.y + sides.w;
    vec2 point = vec2(sides.w / (abs(row) < 1e-20 ? 1.0 : row), sides.x);
    return vec4(clamp(point, 0.0, 1.0), point);
  }

  // The field's place on the scale at both points.
  vec2 shareAt(vec4 points) {
    vec4 both = fieldAt(points);
    vec2 value = ${field.components === 2 ? "vec2(length(both.xy), length(both.zw))" : "both.xz"};
    if (scale.z > 0.5) value = log(max(value, 1e-30));
    return (value - scale.x) * scale.y;
  }

  // Mesh lines turn from dark to light gradually, lest the change look like a contour. Contours turn at once.
  vec3 inkOn(vec3 colour, float blur) {
    return mix(${vec3(LIGHT_INK)}, ${vec3(DARK_INK)}, smoothstep(0.36 - blur, 0.36 + blur, dot(colour, vec3(0.25, 0.65, 0.1))));
  }`;

const cellVertex = (field: Layout, surface: boolean) => `${common(field, "out")}
  in vec4 place;
  in vec4 shape;
  uniform mat4 toClip;
  uniform vec2 presences; // outside the fluid and in it: 0 where the field does not live, 1 at full strength
  uniform float strokeWidths[${STROKE_SLOTS}];
  uniform int strokePaints[${STROKE_SLOTS}];
  void main() {
    int style = int(place.w);
    facts = vec2(place.z, (style >> ${FLUID_BIT}) == 1 ? presences.y : presences.x);
    ivec4 slot = (ivec4(style) >> ivec4(0, 4, 8, 12)) & 15;
    widths = vec4(strokeWidths[slot.x], strokeWidths[slot.y], strokeWidths[slot.z], strokeWidths[slot.w]);
    paints = ivec4(strokePaints[slot.x], strokePaints[slot.y], strokePaints[slot.z], strokePaints[slot.w]);
    ${handedOn(field) ? `firsts = ${cornerSamples(field, "x")};` : ""}
    ${handedOn(field) && field.components === 2 ? `seconds = ${cornerSamples(field, "y")};` : ""}
    sides = shape;
    plane = place.xy;
    float height = ${surface ? "clamp(shareAt(pointsOf(shape)).x, 0.0, 1.0)" : "0.0"};
    gl_Position = toClip * vec4(plane, height, 1.0);
    ${surface ? "if (presence == 0.0) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);" : ""}
  }`;

const COLOUR_MAP = `
  uniform sampler2D colours;
  uniform vec2 colourEnds; // the middles of its first and last texel
  vec3 colourAt(float share) {
    return textureLod(colours, vec2(mix(colourEnds.x, colourEnds.y, clamp(share, 0.0, 1.0)), 0.5), 0.0).rgb;
  }`;

const cellFragmentHead = (field: Layout) => `${common(field, "in")} ${COLOUR_MAP}
  uniform float pixel; // device pixels per CSS pixel
  out vec4 fragment;`;

/** A key light, a weak fill light from the other side and a soft highlight, all fixed to the camera. */
const LIGHTING = `
  vec3 point = vec3(plane, boxHeight * clamp(share.y, -0.02, 1.02));
  vec3 normal = cross(dFdx(point) * 1e3, dFdy(point) * 1e3);
  normal = toEye * normal / max(length(normal), 1e-20);
  vec3 key = normalize(vec3(-0.62, 0.66, 0.42));
  float light = 0.5 + 0.47 * max(dot(normal, key), 0.0) + 0.13 * max(dot(normal, vec3(0.6, -0.1, 0.79)), 0.0);
  float highlight = pow(max(dot(normal, normalize(key + vec3(0.0, 0.0, 1.0))), 0.0), 24.0);
  colour = min(colour * pow(vec3(light), vec3(1.04, 0.98, 0.84)) + 0.09 * highlight * (1.2 - colour), 1.0);`;

/** The field's colours, and the strokes of the mesh's edges from the distance to each side in pixels. */
export const cellShader = (field: Layout, surface: boolean): Shader => ({
  vertexShader: cellVertex(field, surface),
  fragmentShader: `${cellFragmentHead(field)}
  uniform vec3 hole;
  uniform mat3 toEye;
  uniform float boxHeight;
  void main() {
    vec2 share = shareAt(pointsOf(sides));
    vec3 colour = mix(hole, colourAt(share.x), presence);
    vec3 ink = inkOn(colour, 0.08);
    if (presence > 0.0 && abs(share.x - 0.5) > 0.5001) {
      float stripe = abs(fract((gl_FragCoord.x + gl_FragCoord.y) / (7.0 * pixel)) - 0.5);
      colour = mix(colour, ink, 0.75 * (1.0 - smoothstep(0.1, 0.22, stripe)));
    }
    ${surface ? LIGHTING : ""}

    vec4 across = dFdx(sides);
    vec4 down = dFdy(sides);
    vec4 thickness = inversesqrt(across * across + down * down + 1e-36);
    vec4 width = abs(widths);
    vec4 cover = clamp(0.5 * width + 0.5 - abs(sides) * thickness, 0.0, 1.0) * min(width, 1.0);
    // Lines fade as their cell gets thin on the screen, so that a dense mesh keeps its colours.
    vec4 room = thickness / pixel;
    vec4 inked = vec4(lessThan(widths, vec4(0.0)));
    cover *= mix(smoothstep(0.0, 5.0, room), smoothstep(${surface ? "0.5, 6.0" : "1.5, 10.0"}, room * max(width / pixel, 1.0)), inked);
    cover *= vec4(paints >> 24) * ((presence == 0.0 ? 0.4 : 1.0) / 127.0);
    vec4 inkCover = cover * inked;
    colour = mix(colour, ink, max(max(inkCover.x, inkCover.y), max(inkCover.z, inkCover.w)));
    cover -= inkCover;
    ${["x", "y", "z", "w"].map((side) => `colour = mix(colour, vec3((ivec3(paints.${side}) >> ivec3(0, 8, 16)) & 255) * (1.0 / 255.0), cover.${side});`).join("\n")}
    fragment = vec4(colour, 1.0);
  }`,
});

/** Lines where a component of `source` is whole, after division by the spacing. Without one, the field's. */
export const isolineShader = (field: Layout, surface: boolean, source?: Layout): Shader => ({
  vertexShader: cellVertex(field, surface),
  fragmentShader: `${cellFragmentHead(field)}
  ${source ? interpolant("source", source, (node) => fetched("source", source, node)) : ""}
  uniform float spacing;
  uniform vec4 lineColour;
  uniform float lineWidth;
  void main() {
    vec4 points = pointsOf(sides);
    vec2 share = shareAt(points);
    vec4 level = ${source ? "sourceAt(points)" : "(share.xxyy + scale.x * scale.y)"} / spacing;
    vec2 across = dFdx(level.zw);
    vec2 down = dFdy(level.zw);
    vec2 gap = inversesqrt(across * across + down * down + 1e-30); // pixels from one line to the next
    vec2 cover = clamp(0.5 * lineWidth + 0.5 - abs(level.xy - round(level.xy)) * gap, 0.0, 1.0);
    // No lines where they would merge, nor where the function is constant to rounding.
    cover *= smoothstep(1.5, 5.0, gap / pixel) * step(gap, vec2(1e6));
    ${source ? "" : "// The level zero mostly follows noise, so it is faint.\ncover *= abs(level.x) < 0.5 ? 0.35 : 1.0;"}
    float opacity = max(cover.x, cover.y) * lineColour.a * ceil(presence);
    fragment = vec4(lineColour.r < 0.0 ? inkOn(colourAt(share.x), 0.001) : lineColour.rgb, 1.0) * opacity;
  }`,
});

/** Round-ended lines. A vertex is as `segmentWriter` writes it. */
export const SEGMENT_SHADER: Shader = {
  vertexShader: `${PRECISION}
  in vec4 place;
  in vec4 shape;
  uniform mat4 toClip;
  uniform vec4 lineColour;
  ${COLOUR_MAP}
  out vec4 offset;
  flat out vec4 colour;
  void main() {
    offset = shape;
    colour = place.w < 0.0 ? lineColour : vec4(colourAt(place.w), 1.0);
    gl_Position = toClip * vec4(place.xyz, 1.0);
  }`,
  fragmentShader: `${PRECISION}
  in vec4 offset;
  flat in vec4 colour;
  uniform float lineWidth;
  uniform float pixel;
  out vec4 fragment;
  void main() {
    float away = length(vec2(offset.x - clamp(offset.x, 0.0, offset.z), offset.y)) - offset.w;
    fragment = vec4(colour.rgb, 1.0) * colour.a * clamp(0.5 * lineWidth + 0.5 - pixel * away, 0.0, 1.0);
  }`,
};
