/** Spreads trials over child processes. */
import { type ChildProcess, fork } from 'node:child_process';
import type { Check } from './check.ts';
import type { Setup } from './trial.ts';

export interface Job {
  topic: string;
  title: string;
  setup: Setup;
}

export interface Outcome extends Omit<Job, 'setup'> {
  checks: Check[];
  /** Why the trial did not finish. */
  error?: string;
  /** Of CPU time. */
  seconds: number;
}

function ask(child: ChildProcess, job: Job): Promise<Outcome> {
  return new Promise((resolve) => {
    const ended = (status: number | null, signal: string | null): void => {
      const error = `its process ended with ${signal ?? `status ${status}`}`;
      resolve({ topic: job.topic, title: job.title, checks: [], error, seconds: 0 });
    };
    child.once('exit', ended);
    child.once('message', (outcome: Outcome) => {
      child.off('exit', ended);
      resolve(outcome);
    });
    child.send(job);
  });
}

/** The outcomes are in the order of the jobs; `onOutcome` has each as soon as it is known. */
export async function performAll(
  jobs: Job[],
  processes: number,
  onOutcome: (outcome: Outcome) => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const queue = jobs.entries();
  async function work(): Promise<void> {
    let child: ChildProcess | undefined;
    for (const [index, job] of queue) {
      // JSON, the default serialization, has no infinity.
      if (!child?.connected)
        child = fork(new URL('worker.ts', import.meta.url), { serialization: 'advanced' });
      outcomes[index] = await ask(child, job);
      onOutcome(outcomes[index]);
    }
    if (child?.connected) child.disconnect();
  }
  await Promise.all(Array.from({ length: processes }, work));
  return outcomes;
}
