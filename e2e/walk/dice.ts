import { createHash } from "node:crypto";

/** Each action has dice of its own, so that it draws the same whatever the actions before it have drawn. */
export class Dice {
  private count = 0;

  constructor(
    private readonly seed: number,
    private readonly action: number,
  ) {}

  /** In [0, 1). */
  share(): number {
    const hash = createHash("sha256").update(`${this.seed} ${this.action} ${this.count++}`);
    return hash.digest().readUInt32BE() / 2 ** 32;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.share() * items.length)];
  }

  /** In random order, such that of any subset each item comes first in proportion to its weight. */
  shuffle<Item extends { weight: number }>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, key: this.share() ** (1 / item.weight) }))
      .sort((a, b) => b.key - a.key)
      .map(({ item }) => item);
  }
}
