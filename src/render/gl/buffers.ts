import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DynamicDrawUsage,
  FloatType,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  RedFormat,
  RGFormat,
} from "three";
import type { Samples } from "../../fields/samples.ts";

/** Numbers per vertex: the attributes `place` and `shape`, four each. */
export const VERTEX = 8;
export const TEXTURE_WIDTH = 2048;

/** Storage is replaced when it is too small, or this many times too large. */
const WASTE = 16;
const LEAST_CAPACITY = 4096;

/** Triangles that are rewritten often, in two GPU buffers that are kept for as long as they fit. */
export class Triangles {
  vertices = new Float32Array(LEAST_CAPACITY);
  indices = new Uint32Array(LEAST_CAPACITY);
  vertexCount = 0;
  indexCount = 0;
  geometry = new BufferGeometry();
  private uploaded?: [InterleavedBuffer, BufferAttribute];

  clear(): void {
    this.vertexCount = this.indexCount = 0;
  }

  /** Makes room for this many more. */
  reserve(vertices: number, indices: number): void {
    const floats = VERTEX * (this.vertexCount + vertices);
    const count = this.indexCount + indices;
    if (floats > this.vertices.length || count > this.indices.length) this.resize(1.5 * floats, 1.5 * count);
  }

  private resize(floats: number, indices: number): void {
    const old = [
      this.vertices.subarray(0, VERTEX * this.vertexCount),
      this.indices.subarray(0, this.indexCount),
    ];
    this.vertices = new Float32Array(LEAST_CAPACITY * Math.ceil((floats + 1) / LEAST_CAPACITY));
    this.indices = new Uint32Array(LEAST_CAPACITY * Math.ceil((indices + 1) / LEAST_CAPACITY));
    this.vertices.set(old[0]);
    this.indices.set(old[1]);
    this.dispose();
  }

  /** Hands what was written to the GPU. */
  finish(): void {
    const floats = VERTEX * this.vertexCount;
    if (this.vertices.length > WASTE * (floats + 4 * LEAST_CAPACITY))
      this.resize(2 * floats, 2 * this.indexCount);
    if (!this.uploaded) {
      const buffer = new InterleavedBuffer(this.vertices, VERTEX).setUsage(DynamicDrawUsage);
      const index = new BufferAttribute(this.indices, 1).setUsage(DynamicDrawUsage);
      this.geometry = new BufferGeometry().setIndex(index);
      this.geometry.setAttribute("place", new InterleavedBufferAttribute(buffer, 4, 0));
      this.geometry.setAttribute("shape", new InterleavedBufferAttribute(buffer, 4, 4));
      this.uploaded = [buffer, index];
    }
    this.uploaded.forEach((buffer, k) => {
      buffer.clearUpdateRanges();
      buffer.addUpdateRange(0, k ? this.indexCount : floats);
      buffer.needsUpdate = true;
    });
    this.geometry.setDrawRange(0, this.indexCount);
  }

  dispose(): void {
    this.geometry.dispose();
    this.uploaded = undefined;
  }
}

/** A function's samples in a float texture, one texel each, which is kept for as long as they fit. */
export class SampleTexture {
  private texture?: DataTexture;
  private data = new Float32Array();
  private held?: Samples;

  holding(samples: Samples): DataTexture {
    if (this.texture && samples === this.held) return this.texture;
    const { values, components } = samples;
    const row = TEXTURE_WIDTH * components;
    const fits = values.length <= this.data.length && this.data.length <= WASTE * (values.length + row);
    if (!this.texture || !fits || components !== this.held?.components) {
      this.dispose();
      const rows = Math.ceil((1.1 * values.length) / row) + 1;
      this.data = new Float32Array(rows * row);
      this.texture = new DataTexture(
        this.data,
        TEXTURE_WIDTH,
        rows,
        components === 2 ? RGFormat : RedFormat,
        FloatType,
      );
    }
    this.data.set(values);
    this.held = samples;
    this.texture.needsUpdate = true;
    return this.texture;
  }

  dispose(): void {
    this.texture?.dispose();
    this.texture = this.held = undefined;
  }
}
