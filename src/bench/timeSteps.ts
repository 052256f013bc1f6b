/** How fast a flow runs on in Node on one core, and whether its memory grows. */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { TimeStepper } from "../run/timeStepper.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import type { Settings } from "../settings/schema.ts";
import { finish } from "../solver/task.ts";
import { figure, printTable } from "./table.ts";

const STREET = { scene: "channel", steady: false, reynolds: 150, radius: 0.25, H: 1 / 8 };

/** Returns a function that takes so many more steps, with or without dragging the obstacle round an ellipse. */
function running(settings: Settings) {
  const stepper = new TimeStepper({ measures: false });
  let { state } = stepper.start(settings);
  let phase = 0;
  return (count: number, isDragged: boolean) => {
    for (let n = 0; n < count; n++) {
      if (isDragged)
        settings = { ...settings, x0: 0.5 - 0.5 * Math.cos((phase += 0.05)), y0: 0.3 * Math.sin(phase) };
      const next = finish(stepper.step(state, settings));
      if ("stop" in next) throw new Error(next.stop.message);
      state = next.state;
    }
  };
}

export function benchTimeSteps(count = 100): void {
  const run = running(resolveSettings(STREET));
  const rows = [false, true].map((isDragged) => {
    run(count / 2, isDragged);
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    run(count, isDragged);
    const { user, system } = process.cpuUsage(cpu);
    return {
      obstacle: isDragged ? "dragged" : "at rest",
      "steps a second": figure((1000 * count) / (performance.now() - start)),
      "steps a CPU second": figure((1e6 * count) / (user + system)),
    };
  });
  printTable("A vortex street in the channel at H = 1/8", rows);
}

/** One step in ten is dragged. The mesh is coarser, as a leak would show on any. */
export function benchTimeMemory(total = 10_000): void {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  const run = running(resolveSettings({ ...STREET, H: 1 / 4, radius: 0.4 }));
  const rows = [1, 2, 3, 4, 5].map((fifth) => {
    run(total / 50, true);
    run(total / 5 - total / 50, false);
    collect();
    collect();
    const { heapUsed, external } = process.memoryUsage();
    return { steps: figure((fifth * total) / 5), "MB in use": figure((heapUsed + external) / 1e6) };
  });
  printTable("Memory of a running flow at H = 1/4", rows);
}
