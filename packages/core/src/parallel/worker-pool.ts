import type { Setup } from '../model/types.ts';
import { Partition } from '../solver/partition.ts';
import { createPartition } from './partitions.ts';
import { ALONE } from './transport.ts';

export type Command = keyof Partition;

/** All the partitions of a simulation, wherever they run. */
export interface WorkerPool {
  readonly size: number;
  /**
   * Gives every partition the same command, and returns their answers by rank. Those to `tallies`
   * may come already added up.
   */
  ask<Name extends Command>(
    command: Name,
    ...args: Parameters<Partition[Name]>
  ): Promise<ReturnType<Partition[Name]>[]>;
  close(): Promise<void>;
}

/** Makes the pool for a run of about this many particles. */
export type Spawner = (setup: Setup, particles: number) => Promise<WorkerPool>;

export function execute(partition: Partition, command: Command, args: unknown[]): unknown {
  return (partition[command] as (...args: unknown[]) => unknown).apply(partition, args);
}

/** Whether a command means anything to a partition. A piece of particles concerns only its holders. */
export function concerns(
  { components }: Setup,
  rank: number,
  command: Command,
  args: unknown[],
): boolean {
  if (command === 'piece') return rank === (args as Parameters<Partition['piece']>)[0];
  if (command !== 'receive') return true;
  const [piece, starts] = args as Parameters<Partition['receive']>;
  return starts[rank] + piece.length / components.length > 0 && starts[rank + 1] < 0;
}

/** One partition, on the caller's own thread. */
export async function spawnInline(setup: Setup): Promise<WorkerPool> {
  let partition: Partition | undefined = await createPartition(setup, ALONE);
  return {
    size: 1,
    async ask(command, ...args) {
      if (!partition) throw new Error('The simulation has been disposed of.');
      return [execute(partition, command, args) as never];
    },
    async close() {
      partition = undefined;
    },
  };
}
