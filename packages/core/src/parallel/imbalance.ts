/**
 * Tells a lasting imbalance between partitions from the changing pace of their cores. On a shared
 * machine a core can be 1.6 times as slow for a second, and shares that follow that come too late.
 */

/** The work of one window, in seconds. */
const WINDOW = 0.25;
const MOST_WINDOWS = 16;
const FEWEST_WINDOWS = 4;

/** A partition's time over the mean that is borne, and one that no change of pace explains. */
const BORNE = 1.02;
const GLARING = 1.35;
const STANDARD_ERRORS = 3;

/** A change costs as the whole mesh does, so the work before the next is this many times as long. */
const REPAYMENT = 20;

const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

function isTooLarge(loads: number[]): boolean {
  const average = mean(loads);
  if (average > GLARING) return true;
  if (loads.length < FEWEST_WINDOWS) return false;
  const error = Math.sqrt(mean(loads.map((load) => (load - average) ** 2)) / (loads.length - 1));
  return average - STANDARD_ERRORS * error > BORNE;
}

export class Imbalance {
  private seconds: number[] = [];
  /** For each partition, its time over the mean in the latest windows. */
  private loads: number[][] = [];
  private owed = 0;

  /** Takes the seconds that each has just worked. Returns their loads if the shares should change. */
  observe(seconds: number[]): number[] | undefined {
    this.seconds = seconds.map((own, rank) => own + (this.seconds[rank] ?? 0));
    const average = mean(this.seconds);
    if (average < WINDOW) return undefined;
    this.loads = this.seconds.map((own, rank) =>
      [...(this.loads[rank] ?? []), own / average].slice(-MOST_WINDOWS),
    );
    this.seconds = [];
    this.owed -= average;
    return this.owed <= 0 && this.loads.some(isTooLarge) ? this.loads.map(mean) : undefined;
  }

  /** Starts afresh after a change of the shares that took this long. */
  restart(seconds: number): void {
    this.loads = [];
    this.owed = REPAYMENT * seconds;
  }
}
