import type { Case } from '../case/types.ts';
import type { Spawner } from '../parallel/worker-pool.ts';
import { assembleSimulation } from '../run/create.ts';
import type { Simulation, SimulationOptions } from '../run/types.ts';
import { BlockFile } from './block-file.ts';

export interface ScratchOptions extends SimulationOptions {
  /** A folder on whose disk a large mesh keeps the blocks of its averages, rather than in memory. */
  scratch?: string;
}

/** `assembleSimulation`, with a file for the blocks that lasts as long as the partitions do. */
export function assembleWithScratch(
  spec: Case,
  { scratch, ...options }: Parameters<typeof assembleSimulation>[1] & ScratchOptions,
  spawn: Spawner,
): Promise<Simulation> {
  const file = scratch === undefined ? undefined : new BlockFile(scratch);
  return assembleSimulation(spec, { ...options, shelf: file?.shelf }, async (setup, particles) => {
    const pool = await spawn(setup, particles);
    return {
      size: pool.size,
      ask: (command, ...args) => pool.ask(command, ...args),
      close: () => pool.close().finally(() => file?.close()),
    };
  });
}
