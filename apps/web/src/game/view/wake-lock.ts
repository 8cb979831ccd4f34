/** Keeps the screen on. The system does not count MIDI keys as activity, so it would dim in mid-song. */
export class WakeLock {
  private lock: Promise<WakeLockSentinel | undefined> | undefined;

  /** A hidden tab loses its lock. It pauses the game too, so the lock is asked for again after. */
  hold(isWanted: boolean): void {
    if (isWanted) {
      // The browser may refuse, to save its battery. The game is none the worse.
      this.lock ??= navigator.wakeLock?.request("screen").catch(() => undefined);
      return;
    }
    void this.lock?.then((sentinel) => sentinel?.release());
    this.lock = undefined;
  }
}
