import type { Step } from "./result.ts";

/** A step as one row of named numbers. */
export function stepColumns({ forces, probes = [], parts = {}, ...plain }: Step): Record<string, number> {
  const ofProbes = probes.flatMap(({ velocity: [vx, vy], pressure }, k) =>
    Object.entries({ vx, vy, pressure }).map(([name, value]) => [`probe${k + 1}.${name}`, value]),
  );
  const ofParts = Object.entries(parts).flatMap(
    ([
      part,
      {
        force: [forceX, forceY],
        ...means
      },
    ]) => Object.entries({ ...means, forceX, forceY }).map(([name, value]) => [`${part}.${name}`, value]),
  );
  return { ...plain, ...forces, ...Object.fromEntries([...ofProbes, ...ofParts]) };
}
