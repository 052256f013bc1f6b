import type { Task } from "../../solver/task.ts";
import { Triangles } from "./buffers.ts";

export interface Cells {
  triangles: Triangles;
  /** What is left of writing them. Anyone may take it further, and it must have ended before they are drawn. */
  writing: Task<void, void>;
}

interface Entry extends Cells {
  inputs: unknown[];
  users: Set<object>;
}

export const sameInputs = (old: unknown[], inputs: unknown[]): boolean =>
  old.length === inputs.length && old.every((input, k) => input === inputs[k]);

/** The triangles of a mesh, written and uploaded once for all viewports that see it alike. */
export class SharedCells {
  private entries: Entry[] = [];

  /** `write` runs only if no viewport has the triangles for these inputs. They hold until the next call. */
  get(user: object, inputs: unknown[], write: (target: Triangles) => Task<void, void>): Cells {
    const own = this.entries.find(({ users }) => users.has(user));
    const found = this.entries.find((entry) => sameInputs(entry.inputs, inputs));
    if (found) {
      if (found !== own) this.release(user);
      found.users.add(user);
      return found;
    }
    // Those who shared the old triangles lose them. Most often they ask for the new ones next.
    const triangles = own?.triangles ?? new Triangles();
    const fresh = { inputs, triangles, writing: write(triangles), users: new Set([user]) };
    this.entries = [...this.entries.filter((entry) => entry !== own), fresh];
    return fresh;
  }

  /** Frees what nothing else uses. */
  release(user: object): void {
    for (const { users, triangles } of this.entries) {
      users.delete(user);
      if (users.size === 0) triangles.dispose();
    }
    this.entries = this.entries.filter(({ users }) => users.size > 0);
  }
}
