/** Milliseconds without input after which a gesture has come to rest. */
const REST_MS = 180;

/** Tells whether the user is steering: dragging a slider or a handle, or moving the camera. */
export class Motion {
  /** The moves since the last rest. A single one is a step, and no gesture. */
  private moves = 0;
  private rest?: ReturnType<typeof setTimeout>;

  constructor(private readonly onRest: () => void) {}

  get isUnderWay(): boolean {
    return this.moves > 2;
  }

  move = (): void => {
    this.moves++;
    clearTimeout(this.rest);
    this.rest = setTimeout(() => {
      this.moves = 0;
      this.onRest();
    }, REST_MS);
  };
}
