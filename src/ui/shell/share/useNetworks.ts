import { useEffect, useState } from "react";
import type { Adapter } from "../../../cli/adapters.ts";

const isAdapter = (entry: Partial<Adapter> | null) =>
  typeof entry?.label === "string" && /^\d+(\.\d+){3}$/.test(entry.address ?? "");

/** The addresses under which `anisolab --host` serves this page, the best first. Other servers have none. */
export function useNetworks(): Adapter[] {
  const [networks, setNetworks] = useState<Adapter[]>([]);
  useEffect(() => {
    if (import.meta.env.MODE === "single" || location.protocol !== "http:" || origin === "null") return;
    fetch("addresses.json")
      .then((response) => response.json())
      .then((list) => setNetworks(list.filter(isAdapter)))
      // The page's own address will do.
      .catch(() => {});
  }, []);
  return networks;
}
