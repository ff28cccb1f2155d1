/** Runs a simulation, with a checkpoint at every interval of wall-clock time. */
import type { RunOptions, Simulation } from '@rarefy/core';

export interface CheckpointOptions extends RunOptions {
  /** Seconds from one checkpoint to the next. */
  every: number;
  /** Seconds since the process started at which to stop. */
  deadline: number;
  save: () => Promise<void>;
}

/** The longest delay of a timer, in seconds. */
const LONGEST_INTERVAL = 2e6;

/** Returns whether the run has ended, rather than the time. */
async function runFor(
  simulation: Simulation,
  seconds: number,
  { signal, onProgress }: RunOptions,
): Promise<boolean> {
  signal?.throwIfAborted();
  const pause = new AbortController();
  const timer = setTimeout(() => pause.abort(), 1000 * Math.min(seconds, LONGEST_INTERVAL));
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

/** Steps to the end or to the deadline. The last checkpoint is left to the caller. */
export async function runWithCheckpoints(
  simulation: Simulation,
  options: CheckpointOptions,
): Promise<void> {
  const left = (): number => Math.max(0, options.deadline - performance.now() / 1000);
  for (;;) {
    const isLast = left() <= options.every;
    if ((await runFor(simulation, Math.min(options.every, left()), options)) || isLast) return;
    await options.save();
  }
}
