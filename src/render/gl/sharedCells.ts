import { Triangles } from "./buffers.ts";

interface Entry {
  inputs: unknown[];
  triangles: Triangles;
  users: Set<object>;
}

/** The triangles of a mesh, written and uploaded once for all viewports that see it alike. */
export class SharedCells {
  private entries: Entry[] = [];

  /** `write` runs only if no viewport has the triangles for these inputs. */
  get(user: object, inputs: unknown[], write: (target: Triangles) => void): Triangles {
    for (const { users } of this.entries) users.delete(user);
    const same = (entry: Entry) =>
      entry.inputs.length === inputs.length && entry.inputs.every((input, k) => input === inputs[k]);
    let entry = this.entries.find(same);
    if (!entry) {
      // Panes change one after another, so the buffers that the last one leaves serve the first next time.
      entry = this.entries.find(({ users }) => users.size === 0);
      if (!entry) this.entries.push((entry = { inputs, triangles: new Triangles(), users: new Set() }));
      entry.inputs = inputs;
      write(entry.triangles);
    }
    entry.users.add(user);
    return entry.triangles;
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
