/** Simulations on worker threads. */
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { stepCount } from '../case/duration.ts';
import { baseCellCount } from '../case/size.ts';
import type { Case } from '../case/types.ts';
import type { Setup } from '../model/types.ts';
import { spawnInline, type WorkerPool } from '../parallel/worker-pool.ts';
import { bytesNeeded } from '../run/capacity.ts';
import type { Simulation } from '../run/types.ts';
import { addressableThreads, shareAddresses, threadLimits } from './address-space.ts';
import { bytesIn, noteGarbage } from './garbage.ts';
import { createMailboxes } from './mailboxes.ts';
import { assembleWithScratch, type ScratchOptions } from './scratch.ts';
import type { WorkerData } from './worker.ts';

export interface ThreadOptions extends ScratchOptions {
  /** One by default. `auto` takes as many as pay on this machine and case. */
  threads?: number | 'auto';
}

const MOST_THREADS = 256;

/** A thread pays if it has this many particles, and this many particle-steps to repay its start. */
const LEAST_PARTICLES = 25_000;
const LEAST_PARTICLE_STEPS = 1.5e7;

function threadsThatPay(particles: number, steps: number): number {
  const paying = Math.min(particles / LEAST_PARTICLES, (particles * steps) / LEAST_PARTICLE_STEPS);
  const most = Math.min(availableParallelism(), MOST_THREADS, addressableThreads());
  return Math.max(1, Math.min(most, Math.floor(paying)));
}

export function startThreads(setup: Setup, ranks: number): WorkerPool {
  const mailboxes = createMailboxes(ranks);
  const hasOwnCore = ranks <= availableParallelism();
  const workers = Array.from({ length: ranks }, (_, rank) => {
    const workerData: WorkerData = { setup, mailboxes, rank, ranks, hasOwnCore };
    const options = { workerData, execArgv: [], resourceLimits: threadLimits() };
    return new Worker(new URL('./worker.js', import.meta.url), options);
  });
  /** Of the last command and its answers. */
  let lastBytes = 0;
  let failure: Error | undefined;
  let interrupt: ((error: Error) => void) | undefined;

  /** The others may be waiting at a barrier for a thread that has failed, so all must end. */
  async function stop(reason: Error): Promise<void> {
    failure ??= reason;
    interrupt?.(failure);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  for (const worker of workers) {
    worker.on('error', (error) => void stop(error));
    worker.on('exit', (code) => void stop(new Error(`A thread ended with the status ${code}.`)));
  }
  return {
    size: ranks,
    async ask(command, ...args) {
      if (failure) throw failure;
      noteGarbage(lastBytes);
      const answers = workers.map((worker) => {
        worker.ref();
        worker.postMessage([command, args]);
        return new Promise<never>((resolve) => worker.once('message', resolve));
      });
      try {
        const values = await new Promise<never[]>((resolve, reject) => {
          interrupt = reject;
          void Promise.all(answers).then(resolve);
        });
        lastBytes = bytesIn([args, values]);
        return values;
      } finally {
        // A program that never disposes of its simulation must still be able to end.
        for (const worker of workers) worker.unref();
      }
    },
    close: () => stop(new Error('The simulation has been disposed of.')),
  };
}

/** The core's `createSimulation`, with threads. The fields do not depend on how many. */
export async function createSimulation(
  spec: Case,
  options: ThreadOptions = {},
): Promise<Simulation> {
  const { threads = 1, ...others } = options;
  if (
    threads !== 'auto' &&
    !(Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS)
  ) {
    throw new RangeError(`Threads must be 'auto' or from 1 to ${MOST_THREADS}, not ${threads}.`);
  }
  const threadsFor = (particles: number): number =>
    threads === 'auto' ? threadsThatPay(particles, stepCount(spec.time)) : threads;
  return assembleWithScratch(spec, { ...others, threadsFor }, async (setup, particles) => {
    const ranks = threadsFor(particles);
    const cells = baseCellCount(spec.domain);
    shareAddresses(ranks, bytesNeeded(spec, { particles: 0, cells, elements: 0, threads: 0 }));
    return ranks === 1 ? spawnInline(setup) : startThreads(setup, ranks);
  });
}
