/** Runs a simulation in stints, with a checkpoint after each. */
import type { RunOptions, Simulation } from '@rarefy/core';

export interface StintOptions extends RunOptions {
  /** Seconds from one checkpoint to the next. */
  every: number;
  /** Seconds since the process started at which to stop. */
  deadline: number;
  save: () => Promise<void>;
}

/** The longest delay of a timer, in seconds. */
const LONGEST_STINT = 2e6;

/** Returns whether the run has ended, rather than the time. */
async function runFor(
  simulation: Simulation,
  seconds: number,
  { signal, onProgress }: RunOptions,
): Promise<boolean> {
  signal?.throwIfAborted();
  const pause = new AbortController();
  const timer = setTimeout(() => pause.abort(), 1000 * Math.min(seconds, LONGEST_STINT));
  const interrupt = (): void => pause.abort();
  signal?.addEventListener('abort', interrupt);
  try {
    await simulation.run({ signal: pause.signal, onProgress });
    return true;
  } catch (error) {
    if (error !== pause.signal.reason) throw error;
    signal?.throwIfAborted();
    return false;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', interrupt);
  }
}

/** Steps to the end or to the deadline. The checkpoint after the last stint is left to the caller. */
export async function runInStints(simulation: Simulation, options: StintOptions): Promise<void> {
  const left = (): number => Math.max(0, options.deadline - performance.now() / 1000);
  for (;;) {
    const isLast = left() <= options.every;
    if ((await runFor(simulation, Math.min(options.every, left()), options)) || isLast) return;
    await options.save();
  }
}
