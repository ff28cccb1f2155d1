import type { Setup } from './messages.ts';
import { Partition } from './partition.ts';
import { ALONE } from './transport.ts';

export type Order = keyof Partition;

/** All the partitions of a simulation, wherever they run. */
export interface Crew {
  readonly size: number;
  /**
   * Gives every partition the same order, and returns their answers by rank. Those to `tallies`
   * may come already added up.
   */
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

/** Whether an order means anything to a partition. A piece of particles concerns only its holders. */
export function concerns(
  { dimension }: Setup,
  rank: number,
  order: Order,
  args: unknown[],
): boolean {
  if (order === 'piece') return rank === (args as Parameters<Partition['piece']>)[0];
  if (order !== 'receive') return true;
  const [piece, starts] = args as Parameters<Partition['receive']>;
  return starts[rank] + piece.length / (dimension + 3) > 0 && starts[rank + 1] < 0;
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
