import { type ComponentType, lazy, useEffect } from "react";
import { notify } from "../../store/notices.ts";

/** A component that is loaded at its first use. If that fails, the rest of the page lives on. */
export function late<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  onMissing?: () => void,
) {
  function Missing() {
    useEffect(() => {
      notify("warning", "This part of Anisolab could not be loaded. Check the connection and reload.");
      onMissing?.();
    }, []);
    return null;
  }
  return lazy<ComponentType<Props>>(() => load().catch(() => ({ default: Missing })));
}
