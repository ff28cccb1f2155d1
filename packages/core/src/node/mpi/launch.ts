/** What a launcher tells its processes through their environment, before MPI has started. */

export interface Launch {
  rank: number;
  ranks: number;
  /** The place of this process among those on its machine, and their number, where known. */
  localRank?: number;
  localRanks?: number;
}

/** Slurm's own come last, since `mpirun` passes on those of the job step that started it. */
const LAUNCHERS: Record<keyof Launch, string>[] = [
  {
    rank: 'OMPI_COMM_WORLD_RANK',
    ranks: 'OMPI_COMM_WORLD_SIZE',
    localRank: 'OMPI_COMM_WORLD_LOCAL_RANK',
    localRanks: 'OMPI_COMM_WORLD_LOCAL_SIZE',
  },
  {
    rank: 'PMI_RANK',
    ranks: 'PMI_SIZE',
    localRank: 'MPI_LOCALRANKID',
    localRanks: 'MPI_LOCALNRANKS',
  },
  {
    rank: 'SLURM_PROCID',
    ranks: 'SLURM_STEP_NUM_TASKS',
    localRank: 'SLURM_LOCALID',
    localRanks: '',
  },
];

/** A process that no launcher started is the only rank. */
export function mpiLaunch(): Launch {
  const read = (name: string): number | undefined =>
    /^\d+$/.test(process.env[name] ?? '') ? Number(process.env[name]) : undefined;
  for (const names of LAUNCHERS) {
    const [rank, ranks] = [read(names.rank), read(names.ranks)];
    if (rank === undefined || ranks === undefined) continue;
    return { rank, ranks, localRank: read(names.localRank), localRanks: read(names.localRanks) };
  }
  return { rank: 0, ranks: 1 };
}
