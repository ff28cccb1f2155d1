/** Simulations on the ranks of an MPI job. */
import type { Case } from '../../case/types.ts';
import { total } from '../../math/arrays.ts';
import type { Simulation } from '../../run/types.ts';
import { shareAddresses } from '../address-space.ts';
import { assembleWithScratch, type ScratchOptions } from '../scratch.ts';
import { Leader } from './leader.ts';
import { follow, type RankCensus } from './member.ts';
import { World } from './world.ts';

export interface Cluster {
  /** The MPI library's name and version. */
  readonly library: string;
  /** With a partition on each rank. `memory` is that of all the machines together. */
  createSimulation: (spec: Case, options?: ScratchOptions) => Promise<Simulation>;
  /** Each rank's machine, its peak memory, and its traffic while stepping. Call it between runs. */
  census: () => Promise<RankCensus[]>;
}

function jointMemory(ranks: RankCensus[]): number {
  const machines = new Map(ranks.map(({ machine, machineBytes }) => [machine, machineBytes]));
  return Math.min(total([...machines.values()]), total(ranks.map((rank) => rank.addressBytes)));
}

/**
 * Every rank calls this, once. Rank 0 does the work, and the others serve it until that has ended.
 *
 * @throws An `MpiSetupError` if MPI cannot be used, and on rank 0 whatever the work throws.
 */
export async function withMpi(work: (cluster: Cluster) => Promise<void>): Promise<void> {
  const world = new World();
  shareAddresses(1);
  if (world.rank > 0) return follow(world);
  const leader = new Leader(world);
  const census = () => leader.command(['census', []]) as Promise<RankCensus[]>;
  try {
    await work({
      library: world.library.version,
      census,
      async createSimulation(spec, options = {}) {
        const memory = options.memory ?? jointMemory(await census());
        const limits = { memory, threadsFor: () => world.ranks };
        return assembleWithScratch(spec, { ...options, ...limits }, (setup) => leader.spawn(setup));
      },
    });
  } finally {
    await leader.finish();
  }
}
