/** Starts the command again, where Node needs a flag that it takes only at its start. */
import { once } from 'node:events';
import { availableParallelism, constants } from 'node:os';
import { flagsForAddresses } from '@rarefy/core/node/internal';
import { SIGNALS } from './interruption.ts';

const WITHOUT_KERNELS = ['init', 'schema', 'serve'];
const STANDARD_STREAMS = 3;

/** Set in the second process. */
const RESTARTED = 'RAREFY_RESTARTED';

interface Arguments {
  _: (string | number)[];
  threads?: unknown;
  mpi?: unknown;
}

function mostThreads({ threads, mpi }: Arguments): number {
  if (mpi) return 1;
  return typeof threads === 'number' ? threads : availableParallelism();
}

/** The standard streams, and the descriptor through which MPICH's launcher speaks to its rank. */
function descriptors(): (number | 'ignore')[] {
  const launcher = Number(process.env.PMI_FD) || 0;
  return Array.from({ length: Math.max(STANDARD_STREAMS, launcher + 1) }, (_, descriptor) =>
    descriptor < STANDARD_STREAMS || descriptor === launcher ? descriptor : 'ignore',
  );
}

/** A first process that is killed outright cannot pass that on, but its channel closes. */
function endWithFirstProcess(): void {
  process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}

/** Under a tight limit on addresses, leaves the work to a second process and ends as that does. */
export async function restartIfConfined(options: Arguments): Promise<void> {
  if (process.env[RESTARTED]) return endWithFirstProcess();
  if (WITHOUT_KERNELS.includes(String(options._[0]))) return;
  const flags = flagsForAddresses(mostThreads(options));
  if (flags.length === 0) return;
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, [...flags, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: [...descriptors(), 'ipc'],
    // The C library otherwise sets aside 64 MB of addresses for each of Node's threads.
    env: { MALLOC_ARENA_MAX: '2', ...process.env, [RESTARTED]: '1' },
  });
  for (const name of SIGNALS) process.on(name, () => child.kill(name));
  const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  process.exit(status ?? 128 + constants.signals[signal]);
}
