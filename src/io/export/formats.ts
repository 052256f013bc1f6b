/** The data formats of the app's export menu and of `--out`, by file extension. */
import type { Result, SolveOptions } from "../../run/result.ts";
import { matrixFile, rhsFile } from "./matrixMarket.ts";
import { meshSvg } from "./meshSvg.ts";
import { nodesCsv, stepsCsv } from "./tables.ts";
import { toPvd, toVtu } from "./vtu.ts";

export interface TextFile {
  /** What follows the user's file name without its extension: ".vtu", "_rhs.mtx". */
  ending: string;
  chunks: string[];
}

interface Format {
  label: string;
  /** What the result must have been solved with. */
  needs?: SolveOptions;
  /** One result gives more than one file. */
  several?: boolean;
  /** Time series only: the file of one frame, which can be written as soon as the frame exists. */
  frameFile?(frame: Result, index: number): TextFile;
  /** `times` are those of the frames that `frameFile` was given. */
  files(result: Result, stem: string, times: number[]): TextFile[];
}

export const timeOf = ({ steps }: Result): number => steps?.at(-1)?.t ?? 0;

const frameEnding = (index: number) => `_${String(index).padStart(4, "0")}.vtu`;

const formats = {
  vtu: { label: "Solution for ParaView", files: (result) => [{ ending: ".vtu", chunks: [toVtu(result)] }] },
  pvd: {
    label: "Time series for ParaView",
    several: true,
    frameFile: (frame, index) => ({ ending: frameEnding(index), chunks: [toVtu(frame)] }),
    files(_result, stem, times) {
      const entries = times.map((time, index) => ({ time, file: stem + frameEnding(index) }));
      return [{ ending: ".pvd", chunks: [toPvd(entries)] }];
    },
  },
  csv: {
    label: "Table of values",
    files: (result) => [
      { ending: ".csv", chunks: [result.steps?.length ? stepsCsv(result.steps) : nodesCsv(result)] },
    ],
  },
  mtx: {
    label: "Linear system",
    needs: { system: true },
    several: true,
    files({ system }) {
      if (!system) throw new Error("The result was solved without `needs`.");
      return [
        { ending: ".mtx", chunks: matrixFile(system) },
        { ending: "_rhs.mtx", chunks: rhsFile(system) },
      ];
    },
  },
  svg: {
    label: "Mesh drawing",
    files: (result) => [{ ending: ".svg", chunks: [meshSvg(result.solution.space)] }],
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;
export const FORMATS: Record<FormatName, Format> = formats;
