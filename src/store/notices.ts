import { create } from "zustand";

interface AppNotice {
  id: number;
  /** An "info" leaves by itself. */
  kind: "info" | "warning";
  message: string;
  details: readonly string[];
}

const MOST_NOTICES = 3;
const MOST_DETAILS = 6;
const INFO_MS = 4000;

/** Messages that belong to no pane. */
export const useNotices = create<{ notices: AppNotice[] }>(() => ({ notices: [] }));
let count = 0;

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Replaces an earlier notice with the same message. */
export function notify(kind: AppNotice["kind"], message: string, details: readonly string[] = []): number {
  const id = ++count;
  const left = details.length - MOST_DETAILS;
  const shown = left > 0 ? [...details.slice(0, MOST_DETAILS), `And ${left} more.`] : details;
  useNotices.setState(({ notices }) => {
    const others = notices.filter((notice) => notice.message !== message).slice(1 - MOST_NOTICES);
    return { notices: [...others, { id, kind, message, details: shown }] };
  });
  if (kind === "info") setTimeout(() => dismiss(id), INFO_MS);
  return id;
}
