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
  /** The longest side that the canvas may have. */
  readonly largestSide: number;
  readonly cells = { main: new SharedCells(), magnifier: new SharedCells() };
  private readonly materials = new Map<string, RawShaderMaterial>();
  private readonly maps = new Map<ColourMap, DataTexture>();
  private readonly mesh = new Mesh();
  private readonly camera = new Camera();

  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly gl: WebGL2RenderingContext,
    onShaderError: () => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context: gl });
    this.renderer.autoClear = this.renderer.sortObjects = this.mesh.frustumCulled = false;
    this.renderer.setClearColor(0, 0);
    this.renderer.debug.onShaderError = (_, program, ...shaders) => {
      if (gl.isContextLost()) return;
      const logs = [gl.getProgramInfoLog(program), ...shaders.map((shader) => gl.getShaderInfoLog(shader))];
      console.error(`A shader failed to link. ${logs.join(" ")}`);
      onShaderError();
    };
    this.largestSide = Math.min(
      gl.getParameter(gl.MAX_TEXTURE_SIZE),
      gl.getParameter(gl.MAX_RENDERBUFFER_SIZE),
    );
    // The flat values of a triangle agree at its corners, and Metal and Direct3D are slow unless the first counts.
    const provoking = gl.getExtension("WEBGL_provoking_vertex");
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
    const names = gl.getExtension("WEBGL_debug_renderer_info");
    this.software = /swiftshader|llvmpipe|software|basic render/i.test(
      gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
    );
  }

  dispose(): void {
    this.renderer.dispose();
    if (!this.gl.isContextLost()) this.gl.getExtension("WEBGL_lose_context")?.loseContext();
  }

  /** Resizing the canvas is slow, so it keeps a size that is large enough and not far too large. */
  makeRoom(width: number, height: number): boolean {
    const { canvas, gl } = this;
    const [across, down] = [width, height].map((side) => 64 * Math.ceil(side / 64));
    if (width > canvas.width || height > canvas.height || canvas.width * canvas.height > 3 * across * down)
      this.renderer.setSize(across, down, false);
    return gl.drawingBufferWidth === canvas.width && gl.drawingBufferHeight === canvas.height;
  }

  /** Copying from a software rasteriser blocks until it is done, so this waits for that with the main thread free. */
  whenFinished(then: () => void): void {
    const { gl } = this;
    if (!this.software) return then();
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    (function poll() {
      if (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) return void setTimeout(poll, 2);
      gl.deleteSync(fence);
      then();
    })();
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
