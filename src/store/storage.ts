/** Storage throws where it is blocked, as in some frames, or full. There is then no value. */
export function withStorage<Value>(
  use: (storage: Storage) => Value,
  kind: "localStorage" | "sessionStorage" = "localStorage",
): Value | undefined {
  try {
    return use(window[kind]);
  } catch {
    return undefined;
  }
}
