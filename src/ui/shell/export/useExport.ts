import { useEffect, useRef, useState } from "react";
import type { Bundle } from "../../../io/export/bundle.ts";
import { formatNumber } from "../../../notation/numbers.ts";
import { InputError } from "../../../solver/inputError.ts";
import type { Progress } from "../../../solver/task.ts";
import { useStage } from "../../pane/stageContext.ts";
import { download } from "../../kit/download.ts";
import type { Context } from "./truePictures.ts";

type Exporter = (context: Context) => Promise<Bundle>;

interface Status {
  /** Present while an export runs. */
  progress?: Progress;
  message?: string;
  failed?: boolean;
}

const fileSize = (bytes: number) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${formatNumber(bytes / 1e6, 2)} MB`;

/** Runs one export at a time and downloads its file. Unmounting cancels it, and so does the back button. */
export function useExport(pane: Context["pane"]) {
  const { stage } = useStage();
  const [status, setStatus] = useState<Status>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => {
    const cancel = () => running.current?.abort();
    addEventListener("popstate", cancel);
    return () => {
      removeEventListener("popstate", cancel);
      cancel();
    };
  }, []);

  async function start(exporter: Exporter): Promise<void> {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    const report = ({ stage, fraction }: Progress) => setStatus({ progress: { stage, fraction } });
    report({ stage: "Waiting for the solution", fraction: 0 });
    try {
      const { name, blob } = await exporter({ stage, pane, signal, report });
      signal.throwIfAborted();
      download(name, blob.type || "application/octet-stream", blob);
      setStatus({ message: `Exported ${name} (${fileSize(blob.size)}).` });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      if (signal.aborted) setStatus({ message: "The export was cancelled." });
      else
        setStatus({
          message: error instanceof InputError ? cause : `The export failed: ${cause}`,
          failed: true,
        });
    }
    running.current = undefined;
  }

  return { ...status, start, cancel: () => running.current?.abort() };
}
