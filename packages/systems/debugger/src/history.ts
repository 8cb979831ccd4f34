/** The whole of a run's state at one position, from which it can be replayed. */
export interface Checkpoint<State> {
  readonly position: number;
  /** How many of the recorded actions had been applied. */
  readonly applied: number;
  readonly state: State;
}

export const CLOCKS_BETWEEN_CHECKPOINTS = 1 << 15;
export const MOST_CHECKPOINTS = 48;
export const MOST_ACTIONS = 50_000;

/**
 * What it takes to reach any earlier position of a run again: checkpoints, and all that the outside
 * did, with the position at which it did so. Checkpoints thin out with distance, so memory is
 * bounded and a step back stays quick however long the run has been.
 */
export class History<State, Action> {
  /** The position of the next action to replay, or -1 if the run is ahead of them all. */
  nextActionAt = -1;
  private readonly capture: () => State;
  private checkpoints: Checkpoint<State>[] = [];
  private actions: { readonly position: number; readonly action: Action }[] = [];
  private applied = 0;

  constructor(capture: () => State) {
    this.capture = capture;
    this.checkpoint(0);
  }

  /** The earliest position that can be reached. */
  get start(): number {
    return this.checkpoints[0].position;
  }

  /** How many recorded actions the run has gone back past. */
  get actionsAhead(): number {
    return this.actions.length - this.applied;
  }

  /** A checkpoint that is not kept. */
  capturePresent(position: number): Checkpoint<State> {
    return { position, applied: this.applied, state: this.capture() };
  }

  /** The position of the first checkpoint after this one, or Infinity. */
  nextCheckpoint(position: number): number {
    const next = this.checkpoints.find((each) => each.position > position);
    return next?.position ?? Number.POSITIVE_INFINITY;
  }

  /** Replaces the checkpoint at the same position, if there is one. */
  correct(better: Checkpoint<State>): void {
    this.checkpoints = this.checkpoints.map((each) =>
      each.position === better.position ? better : each,
    );
  }

  /** What the outside did at the position that the run is at. */
  actionsAt(position: number): Action[] {
    let first = this.applied;
    while (this.actions[first - 1]?.position === position) first--;
    return this.actions.slice(first, this.applied).map(({ action }) => action);
  }

  /** Keeps the present state, unless an earlier pass through this position already has. */
  checkpoint(position: number): void {
    const before = this.checkpoints.findLastIndex((each) => each.position <= position);
    if (this.checkpoints[before]?.position === position) return;
    this.checkpoints.splice(before + 1, 0, this.capturePresent(position));
    if (this.checkpoints.length > MOST_CHECKPOINTS) this.thin(position);
  }

  /** Records an action that is about to be applied. What was recorded beyond it no longer holds. */
  record(position: number, action: Action): void {
    this.actions.length = this.applied;
    this.checkpoints = this.checkpoints.filter((each) => each.position <= position);
    if (this.applied >= MOST_ACTIONS) this.startOver(position);
    this.actions.push({ position, action });
    this.moveTo(this.actions.length);
  }

  /** The action to replay at {@link nextActionAt}. */
  takeAction(): Action {
    this.moveTo(this.applied + 1);
    return this.actions[this.applied - 1].action;
  }

  /** Winds the actions to the last checkpoint that is early enough, or the first, and returns it. */
  rewind(isEarlyEnough: (checkpoint: Checkpoint<State>) => boolean): Checkpoint<State> {
    const checkpoint = this.checkpoints.findLast(isEarlyEnough) ?? this.checkpoints[0];
    this.moveTo(checkpoint.applied);
    return checkpoint;
  }

  /** Winds the actions to where this many have been applied. */
  moveTo(applied: number): void {
    this.applied = applied;
    this.nextActionAt = this.actions[applied]?.position ?? -1;
  }

  private startOver(position: number): void {
    this.checkpoints = [];
    this.actions = [];
    this.moveTo(0);
    this.checkpoint(position);
  }

  /** Drops the checkpoint that leaves the smallest gap for its distance from the present. */
  private thin(present: number): void {
    const positions = this.checkpoints.map(({ position }) => position);
    const losses = positions
      .slice(1, -1)
      .map(
        (position, index) =>
          (positions[index + 2] - positions[index]) / Math.abs(present - position),
      );
    this.checkpoints.splice(1 + losses.indexOf(Math.min(...losses)), 1);
  }
}
