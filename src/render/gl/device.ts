import { Camera, DataTexture, LinearFilter, Mesh, type RawShaderMaterial, WebGLRenderer } from "three";
import type { ColourMap } from "../colourMaps.ts";
import { Triangles } from "./buffers.ts";
import { Multisampler } from "./multisampler.ts";
import { materialFor, type Pass } from "./passes.ts";
import { SharedCells } from "./sharedCells.ts";

/** The one WebGL context, with the programs and colour maps that all panes share. */
export class Device {
  readonly renderer: WebGLRenderer;
  /** True if the processor rasterises, as SwiftShader and llvmpipe do. */
  readonly software: boolean;
  /** The longest side that the canvas may have. */
  readonly largestSide: number;
  readonly cells = { main: new SharedCells(), magnifier: new SharedCells() };
  private readonly materials = new Map<string, RawShaderMaterial>();
  private readonly expected = new Map<string, Mesh>();
  /** One triangle with no area. */
  private readonly nothing = new Triangles();
  private readonly multisampler: Multisampler;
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
    this.multisampler = new Multisampler(gl);
    Object.assign(this.nothing, { vertexCount: 1, indexCount: 3 }).finish();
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

  /** Runs the draws of one picture on the canvas, with smooth edges unless it is a draft. */
  paint(isDraft: boolean, draws: () => void): void {
    if (!isDraft) this.multisampler.bind();
    try {
      draws();
    } finally {
      this.renderer.setScissorTest(false);
      this.multisampler.resolve();
    }
  }

  /** Has the programs built while the page is busy with other things, so that the first picture need not wait. */
  expect(passes: Pass[]): void {
    for (const pass of passes) {
      if (this.materials.has(pass.key) || this.expected.has(pass.key)) continue;
      // A material keeps to the uniforms of its first draw, so this one only lends its program to the real one.
      const mesh = Object.assign(new Mesh(this.nothing.geometry, materialFor(pass)), {
        frustumCulled: false,
      });
      this.expected.set(pass.key, mesh);
      this.renderer.compile(mesh, this.camera);
      if (this.software) this.whenFinished(() => this.rehearse(pass.key, mesh));
    }
  }

  /** A software rasteriser generates its machine code at a program's first draw. */
  private rehearse(key: string, mesh: Mesh): void {
    if (this.materials.has(key) || this.gl.isContextLost()) return;
    this.multisampler.bind();
    this.renderer.render(mesh, this.camera);
    this.multisampler.unbind();
    this.gl.flush();
  }

  draw(triangles: Triangles, pass: Pass, uniforms: Record<string, unknown>): void {
    if (!triangles.indexCount) return;
    const material = this.materials.get(pass.key) ?? materialFor(pass);
    this.materials.set(pass.key, material);
    for (const [name, value] of Object.entries(uniforms)) material.uniforms[name] = { value };
    this.mesh.geometry = triangles.geometry;
    this.mesh.material = material;
    this.renderer.render(this.mesh, this.camera);
  }
}
