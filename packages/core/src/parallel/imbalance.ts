/**
 * When subdomains should change. A partition's work is counted, and so is known at once. Its time for a
 * unit of work is learnt slowly: on a shared machine a core can be 1.6 times as slow for a second,
 * and subdomains that follow that come too late.
 */

/** Seconds of work over which the pace of each partition is averaged. */
const AVERAGING_SECONDS = 8;

/** A partition with next to no work tells little of its pace. */
const SLOWEST = 4;

const MOST_IMBALANCE = 1.04;

/** A change costs as the whole mesh does, so the work before the next is this many times as long. */
const REPAYMENT = 20;
const FIRST_REPAYMENT = 0.2;

const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export class Imbalance {
  /** Each partition's time for a unit of work, over the mean. */
  private slowness: number[] = [];
  private owed = FIRST_REPAYMENT;

  /** Takes each one's work in a step, and its seconds in a batch. Returns their loads, if unequal. */
  observe(work: number[], seconds: number[]): number[] | undefined {
    const [meanWork, meanSeconds] = [mean(work), mean(seconds)];
    if (!(meanSeconds > 0)) return undefined;
    const kept = Math.exp(-meanSeconds / AVERAGING_SECONDS);
    this.slowness = seconds.map((own, rank) => {
      const present = Math.min(SLOWEST, own / meanSeconds / (work[rank] / meanWork));
      return kept * (this.slowness[rank] ?? 1) + (1 - kept) * present;
    });
    this.owed -= meanSeconds;
    const loads = work.map((own, rank) => own * this.slowness[rank]);
    return this.owed <= 0 && Math.max(...loads) > MOST_IMBALANCE * mean(loads) ? loads : undefined;
  }

  /** Takes note of an attempt to change the subdomains that took this long. */
  spend(seconds: number): void {
    this.owed = REPAYMENT * seconds;
  }
}
