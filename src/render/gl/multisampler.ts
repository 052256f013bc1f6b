const SAMPLES = 4;

/**
 * A multisampled picture that is resolved onto the canvas. A canvas that smooths its own edges must always do so,
 * and without a GPU that doubles the cost of a frame.
 */
export class Multisampler {
  private readonly framebuffer: WebGLFramebuffer;
  private readonly buffers: { buffer: WebGLRenderbuffer; format: number; attachment: number }[];
  private size = [0, 0];
  private isBound = false;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.framebuffer = gl.createFramebuffer();
    this.buffers = [
      { buffer: gl.createRenderbuffer(), format: gl.RGBA8, attachment: gl.COLOR_ATTACHMENT0 },
      { buffer: gl.createRenderbuffer(), format: gl.DEPTH_COMPONENT24, attachment: gl.DEPTH_ATTACHMENT },
    ];
  }

  /** Takes all drawing until `resolve`. If the device has no room for it, the canvas keeps it. */
  bind(): void {
    const { gl } = this;
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    this.isBound = true;
    if (width === this.size[0] && height === this.size[1]) return;
    for (const { buffer, format, attachment } of this.buffers) {
      gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, SAMPLES, format, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
    }
    this.isBound = gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
    this.size = this.isBound ? [width, height] : [0, 0];
    if (!this.isBound) gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  }

  /** The scissor test must be off. */
  resolve(): void {
    if (!this.isBound) return;
    const { gl } = this;
    const [width, height] = this.size;
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    this.unbind();
  }

  unbind(): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, null);
    this.isBound = false;
  }
}
