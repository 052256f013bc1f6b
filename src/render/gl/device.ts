import {
  Camera,
  DataTexture,
  DoubleSide,
  GLSL3,
  LinearFilter,
  Mesh,
  RawShaderMaterial,
  WebGLRenderer,
} from "three";
import type { ColourMap } from "../colourMaps.ts";
import type { Triangles } from "./buffers.ts";
import type { Shader } from "./shaders.ts";
import { SharedCells } from "./sharedCells.ts";

interface Pass {
  /** Passes with one key share a program. */
  key: string;
  shader(): Shader;
  /** Blended over what is there, without hiding anything. */
  overlay: boolean;
}

/** The one WebGL context, with the programs and colour maps that all panes share. */
export class Device {
  readonly renderer: WebGLRenderer;
  /** True if the processor rasterises, as SwiftShader and llvmpipe do. */
  readonly software: boolean;
  readonly cells = { main: new SharedCells(), magnifier: new SharedCells() };
  private readonly materials = new Map<string, RawShaderMaterial>();
  private readonly maps = new Map<ColourMap, DataTexture>();
  private readonly mesh = new Mesh();
  private readonly camera = new Camera();

  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly gl: WebGL2RenderingContext,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context: gl });
    this.renderer.autoClear = this.renderer.sortObjects = this.mesh.frustumCulled = false;
    const clearToNothing = () => this.renderer.setClearColor(0, 0);
    clearToNothing();
    // three.js starts a restored context with opaque black.
    canvas.addEventListener("webglcontextrestored", clearToNothing);
    // The flat values of a triangle agree at its corners, and Metal and Direct3D are slow unless the first counts.
    const provoking = gl.getExtension("WEBGL_provoking_vertex");
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
    const names = gl.getExtension("WEBGL_debug_renderer_info");
    this.software = /swiftshader|llvmpipe|software|basic render/i.test(
      gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
    );
  }

  static create(): Device | undefined {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
    const gl = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
    return gl ? new Device(canvas, gl) : undefined;
  }

  /** A 2D context to copy into. Without a GPU, the browser's plain 2D rasteriser is far faster than its emulated one. */
  sheetFor(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
    return canvas.getContext("2d", { alpha: false, willReadFrequently: this.software });
  }

  textureOf(map: ColourMap): DataTexture {
    const known = this.maps.get(map);
    if (known) return known;
    const texture = new DataTexture(
      Uint8Array.from(
        map.flatMap((colour) => [...colour, 255]),
        Math.round,
      ),
      map.length,
      1,
    );
    texture.minFilter = texture.magFilter = LinearFilter;
    texture.needsUpdate = true;
    this.maps.set(map, texture);
    return texture;
  }

  draw(triangles: Triangles, { key, shader, overlay }: Pass, uniforms: Record<string, unknown>): void {
    if (!triangles.indexCount) return;
    const material =
      this.materials.get(key) ??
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
    this.materials.set(key, material);
    for (const [name, value] of Object.entries(uniforms)) material.uniforms[name] = { value };
    this.mesh.geometry = triangles.geometry;
    this.mesh.material = material;
    this.renderer.render(this.mesh, this.camera);
  }
}
