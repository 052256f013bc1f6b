const CAPACITY = 64;

/** Remembers what is the same for congruent cells. Graded meshes have many shapes, so it keeps the first few. */
export class CongruenceCache<Value> {
  private readonly entries = new Map<number, Value>();

  get(key: number): Value | undefined {
    return key < 0 ? undefined : this.entries.get(key);
  }

  /** Negative keys stand for cells that are like no other. */
  hasRoomFor(key: number): boolean {
    return key >= 0 && this.entries.size < CAPACITY;
  }

  set(key: number, value: Value): Value {
    this.entries.set(key, value);
    return value;
  }
}
