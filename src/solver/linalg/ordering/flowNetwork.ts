export const SOURCE = 0;
export const SINK = 1;
export const UNLIMITED = 2 ** 30 - 1;
const NONE = -1;

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** A reusable network for maximum flows. Arcs come in pairs: a ^ 1 is the reverse of a. */
export class FlowNetwork {
  private points = 0;
  private arcs = 0;
  private firstArc = new Int32Array(0);
  private currentArc = new Int32Array(0);
  private distance = new Int32Array(0);
  private queue = new Int32Array(0);
  private nextArc = new Int32Array(1024);
  private target = new Int32Array(1024);
  private room = new Int32Array(1024);

  reset(points: number): void {
    if (points > this.firstArc.length) {
      [this.firstArc, this.currentArc, this.distance, this.queue] = [0, 1, 2, 3].map(
        () => new Int32Array(2 * points),
      );
    }
    this.firstArc.fill(NONE, 0, points);
    this.points = points;
    this.arcs = 0;
  }

  connect(from: number, to: number, capacity: number): void {
    if (this.arcs === this.target.length) {
      [this.nextArc, this.target, this.room] = [this.nextArc, this.target, this.room].map(doubled);
    }
    this.addArc(from, to, capacity);
    this.addArc(to, from, 0);
  }

  /** Dinic's algorithm. */
  saturate(): void {
    for (this.explore(SINK); this.reached(SOURCE); this.explore(SINK)) {
      for (let point = 0; point < this.points; point++) this.currentArc[point] = this.firstArc[point];
      while (this.augment());
    }
  }

  /** Finds the points that the SOURCE can still send to, or that can still send to the SINK. */
  explore(terminal: typeof SOURCE | typeof SINK): void {
    const { firstArc, nextArc, target, room, distance, queue } = this;
    distance.fill(NONE, 0, this.points);
    distance[terminal] = 0;
    queue[0] = terminal;
    for (let head = 0, tail = 1; head < tail && distance[terminal ^ 1] === NONE; head++) {
      const point = queue[head];
      for (let arc = firstArc[point]; arc !== NONE; arc = nextArc[arc]) {
        if (room[arc ^ terminal] === 0 || distance[target[arc]] !== NONE) continue;
        distance[target[arc]] = distance[point] + 1;
        queue[tail++] = target[arc];
      }
    }
  }

  /** By the last `explore`. */
  reached(point: number): boolean {
    return this.distance[point] !== NONE;
  }

  private addArc(from: number, to: number, capacity: number): void {
    this.target[this.arcs] = to;
    this.room[this.arcs] = capacity;
    this.nextArc[this.arcs] = this.firstArc[from];
    this.firstArc[from] = this.arcs++;
  }

  /** Fills one shortest path, if there is one left. */
  private augment(): boolean {
    const { currentArc, nextArc, target, room, distance, queue: path } = this;
    let length = 0;
    for (let point = SOURCE; point !== SINK;) {
      let arc = currentArc[point];
      while (arc !== NONE && (room[arc] === 0 || distance[target[arc]] !== distance[point] - 1))
        arc = nextArc[arc];
      currentArc[point] = arc;
      if (arc !== NONE) {
        path[length++] = arc;
        point = target[arc];
      } else {
        if (length === 0) return false;
        distance[point] = NONE;
        point = target[path[--length] ^ 1];
      }
    }
    let amount = UNLIMITED;
    for (let i = 0; i < length; i++) amount = Math.min(amount, room[path[i]]);
    for (let i = 0; i < length; i++) {
      room[path[i]] -= amount;
      room[path[i] ^ 1] += amount;
    }
    return true;
  }
}
