import type { Setup } from './messages.ts';
import { Partition } from './partition.ts';
import { ALONE } from './transport.ts';

export type Order = keyof Partition;

/** All the partitions of a simulation, wherever they run. */
export interface Crew {
  readonly size: number;
  /** Gives every partition the same order, and returns their answers by rank. */
  ask<Name extends Order>(
    order: Name,
    ...args: Parameters<Partition[Name]>
  ): Promise<ReturnType<Partition[Name]>[]>;
  dismiss(): Promise<void>;
}

/** Makes the crew for a run of about this many particles. */
export type Recruiter = (setup: Setup, particles: number) => Promise<Crew>;

export function obey(partition: Partition, order: Order, args: unknown[]): unknown {
  return (partition[order] as (...args: unknown[]) => unknown).apply(partition, args);
}

/** One partition, on the caller's own thread. */
export async function workAlone(setup: Setup): Promise<Crew> {
  let partition: Partition | undefined = await Partition.create(setup, ALONE);
  return {
    size: 1,
    async ask(order, ...args) {
      if (!partition) throw new Error('The simulation has been disposed of.');
      return [obey(partition, order, args) as never];
    },
    async dismiss() {
      partition = undefined;
    },
  };
}
