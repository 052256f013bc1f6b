/** Encodes with WebCodecs, as MP4 where the browser can, which slide programs prefer, and otherwise as WebM. */
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from "mediabunny";
import { InputError } from "../../../solver/inputError.ts";
import { bitrateFor, type CreateEncoder } from "./encoder.ts";

export const createEncoder: CreateEncoder = async ({ canvas }, rate) => {
  const { width, height } = canvas;
  const quality = new Quality({ bitrate: bitrateFor(canvas, rate) });
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height, quality });
  if (!codec)
    throw new InputError(
      `This browser cannot encode video of ${width} × ${height} pixels. Try a smaller size.`,
    );
  const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: rate });
  await output.start();
  let count = 0;
  return {
    addFrame: () => source.add(count++ / rate, 1 / rate),
    async finish() {
      await output.finalize();
      const blob = new Blob([output.target.buffer ?? ""], { type: format.mimeType });
      return { ending: format.fileExtension, blob };
    },
    cancel: () => void output.cancel(),
  };
};
