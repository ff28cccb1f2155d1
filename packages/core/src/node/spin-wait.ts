/** In milliseconds. */
const LEAST = 1;
const MOST = 50;

/**
 * How long a partition looks for the others before it sleeps. A core that has slept is slow to wake,
 * so it looks for as long as it has just worked, which wastes half its time at the worst.
 */
export class SpinWait {
  private lastWait = Infinity;

  /** Without a core of its own, it would only keep the others from theirs. */
  constructor(private readonly hasOwnCore: boolean) {}

  /** The time up to which to look, in a wait that starts now. */
  start(now: number): number {
    return now + (this.hasOwnCore ? Math.min(MOST, Math.max(LEAST, now - this.lastWait)) : 0);
  }

  end(): void {
    this.lastWait = performance.now();
  }
}
