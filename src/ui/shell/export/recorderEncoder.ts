/**
 * For pages without WebCodecs, such as those on plain http in a local network. MediaRecorder works in real time
 * only, so the frames are kept as pictures and played to it at the end.
 */
import { InputError } from "../../../solver/inputError.ts";
import { bitrateFor, type CreateEncoder } from "./encoder.ts";

const TYPES = ["video/mp4;codecs=avc1", "video/webm;codecs=vp8", "video/mp4"];

const until = (time: number) => new Promise((resolve) => setTimeout(resolve, time - performance.now()));

export const createEncoder: CreateEncoder = async (figure, rate) => {
  const { canvas } = figure;
  const mimeType = TYPES.find((type) => window.MediaRecorder?.isTypeSupported(type));
  if (!mimeType) throw new InputError("This browser cannot record video.");
  const frames: Blob[] = [];
  let stream: MediaStream | undefined;
  const release = () => stream?.getTracks().forEach((track) => track.stop());

  async function show(frame: Blob) {
    const bitmap = await createImageBitmap(frame);
    const context = canvas.getContext("2d");
    context?.resetTransform();
    context?.drawImage(bitmap, 0, 0);
    bitmap.close();
  }

  return {
    addFrame: async () => void frames.push(await figure.toBlob("image/png")),
    async finish({ signal, report }) {
      await show(frames[0]);
      stream = canvas.captureStream();
      const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: bitrateFor(canvas, rate) });
      const recorded = new Promise<Blob>(
        (resolve) => (recorder.ondataavailable = ({ data }) => resolve(data)),
      );
      recorder.start();
      // The last frame comes twice: a recording ends where its last frame begins.
      for (const [index, frame] of [...frames, ...frames.slice(-1)].entries()) {
        const next = performance.now() + 1000 / rate;
        report({ stage: "Recording. Keep this tab in front", fraction: index / frames.length });
        await show(frame);
        await until(next);
        signal.throwIfAborted();
      }
      recorder.stop();
      const blob = await recorded.finally(release);
      if (blob.size === 0) throw new InputError("The browser recorded nothing. Try a smaller size.");
      return { ending: mimeType.includes("mp4") ? ".mp4" : ".webm", blob };
    },
    cancel: release,
  };
};
