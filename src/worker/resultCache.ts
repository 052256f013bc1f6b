import { meshNumber } from "../run/meshNumber.ts";
import type { Result } from "../run/result.ts";
import { effectiveSettings } from "../scenes/resolve.ts";
import type { Case } from "./jobs.ts";
import { buffersOf } from "./protocol.ts";

const MOST_RESULTS = 16;
const MOST_BYTES = 48e6;

/** Equal for cases that have the same result. */
export function caseKey({ settings, options: { imported, ...options } = {} }: Case): string {
  const wanted = Object.entries(options).filter(([, value]) => value);
  return JSON.stringify([effectiveSettings(settings), wanted, meshNumber(imported)]);
}

/** The results used last, up to a fixed count and size. */
export class ResultCache {
  private readonly entries = new Map<string, { result: Result; bytes: number }>();
  private bytes = 0;

  get(key: string): Result | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.result;
  }

  add(key: string, result: Result): void {
    const bytes = [...buffersOf(result)].reduce((sum, buffer) => sum + buffer.byteLength, 0);
    if (bytes > MOST_BYTES || this.entries.has(key)) return;
    this.entries.set(key, { result, bytes });
    this.bytes += bytes;
    for (const [oldest, entry] of this.entries) {
      if (this.entries.size <= MOST_RESULTS && this.bytes <= MOST_BYTES) break;
      this.entries.delete(oldest);
      this.bytes -= entry.bytes;
    }
  }
}
